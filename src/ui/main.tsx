import { createRoot } from 'react-dom/client';
import { startAutosave } from './autosave/autosave';
import { App } from './shell/App';
import { preloadOnIntent } from './shell/preload';
import './theme.css';
import './controls.css';
import './utilities.css';

startAutosave();
preloadOnIntent();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
