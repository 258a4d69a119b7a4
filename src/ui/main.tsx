import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import { preloadOnIntent } from './shell/preload';
import { startAutosave } from './store/autosave/autosave';
import './controls.css';
import './theme.css';
import './utilities.css';

startAutosave();
preloadOnIntent();

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
