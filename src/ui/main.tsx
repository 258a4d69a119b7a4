import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Guarded } from './shared/Guarded';
import { App } from './shell/App';
import { startAutosave } from './store/autosave/autosave';
import { startWatchingFiles } from './store/originals';
import { startWatchingUploads } from './store/uploads';
import './controls.css';
import './theme.css';
import './utilities.css';

startAutosave();
startWatchingUploads();
startWatchingFiles();

const root = document.getElementById('root');
// At once, so that the page listens before a first file can arrive.
if (root)
  flushSync(() =>
    createRoot(root).render(
      <Guarded>
        <App />
      </Guarded>,
    ),
  );
