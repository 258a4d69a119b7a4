import { lazy, Suspense, useEffect, type ReactNode } from 'react';
import { DropTarget } from '../intake/DropTarget';
import { FilePickers } from '../intake/FilePickers';
import { Notices } from '../intake/Notices';
import { ConfirmDialog } from '../shared/ConfirmDialog';
import { useToast } from '../shared/toast';
import { useBatch } from '../store/batch';
import { useLanguage } from '../store/settings';
import { Header } from './Header';
import { Welcome } from './Welcome';
import './shell.css';

const loadWorkspace = (): Promise<typeof import('./Workspace')> => import('./Workspace');
const Workspace = lazy(async () => ({ default: (await loadWorkspace()).Workspace }));

export function App(): ReactNode {
  const language = useLanguage();
  const hasBatch = useBatch((state) => state.overview !== undefined);
  const isLoading = useBatch((state) => state.isLoading);
  const message = useToast((state) => state.message);
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);
  useEffect(() => {
    // The workspace loads while the worker reads the first drop.
    if (isLoading) void loadWorkspace();
  }, [isLoading]);

  return (
    <div className="app">
      <FilePickers />
      <Header />
      <main>
        <Notices />
        <Suspense>{hasBatch ? <Workspace /> : <Welcome />}</Suspense>
      </main>
      <DropTarget />
      <ConfirmDialog />
      <div className="toast" aria-live="polite">
        {message}
      </div>
    </div>
  );
}
