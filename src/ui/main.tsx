import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls.css';
import { startAutosave } from './autosave/autosave';
import { App } from './shell/App';

startAutosave();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
