import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { isSchemaFile } from '../../core/intake/crate-signs';
import { DropTarget } from '../intake/DropTarget';
import { FilePickers } from '../intake/FilePickers';
import { Notices } from '../intake/Notices';
import { ConfirmDialog } from '../shared/ConfirmDialog';
import { useToast } from '../shared/toast';
import { useBatch } from '../store/batch';
import { useCrateCheck } from '../store/crate-check';
import { useLanguage } from '../store/settings';
import { Header } from './Header';
import { Welcome } from './Welcome';
import './shell.css';

const loadWorkspace = (): Promise<typeof import('./Workspace')> => import('./Workspace');
const Workspace = lazy(async () => ({ default: (await loadWorkspace()).Workspace }));

const CrateCheck = lazy(async () => ({ default: (await import('../crate/CrateCheck')).CrateCheck }));

export function App(): ReactNode {
  const language = useLanguage();
  const hasBatch = useBatch((state) => state.overview !== undefined);
  const isLoading = useBatch((state) => state.isLoading);
  const crateId = useCrateCheck(({ files }) => files?.find((file) => !isSchemaFile(file))?.id);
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
        <Suspense>{crateId ? <CrateCheck key={crateId} /> : hasBatch ? <Workspace /> : <Welcome />}</Suspense>
      </main>
      <DropTarget />
      <ConfirmDialog />
      <div className="toast" aria-live="polite">
        {message}
      </div>
    </div>
  );
}
