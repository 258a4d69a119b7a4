import { createRoot } from 'react-dom/client';
import './theme.css';
import './controls.css';
import { App } from './shell/App';

const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
