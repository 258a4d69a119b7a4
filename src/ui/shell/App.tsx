import { lazy, type ReactNode, useDeferredValue, useEffect } from 'react';
import { isSchemaFile } from '../../core/intake/crate-signs';
import { DropTarget } from '../intake/DropTarget';
import { FilePickers } from '../intake/FilePickers';
import { LoadProgress } from '../intake/LoadProgress';
import { ConfirmDialog } from '../shared/ConfirmDialog';
import { Guarded } from '../shared/Guarded';
import { useLanguage } from '../shared/language';
import { toast, useToast } from '../shared/toast';
import { useBatch } from '../store/batch';
import { useSession } from '../store/session';
import { Header } from './Header';
import { Welcome } from './Welcome';
import { useWorkspace } from './preload';
import './shell.css';

const CrateCheck = lazy(async () => ({ default: (await import('../crate/CrateCheck')).CrateCheck }));

// The wording of every finding comes with these, and is a fifth of the page.
const Notices = lazy(async () => ({ default: (await import('../intake/Notices')).Notices }));
const GuideDialog = lazy(async () => ({ default: (await import('./GuideDialog')).GuideDialog }));

export function App(): ReactNode {
  const language = useLanguage();
  const isOpen = useBatch((state) => state.overview !== undefined);
  // Deferred, so that React draws the workspace in slices and the page never freezes.
  const hasBatch = useDeferredValue(isOpen) && isOpen;
  const workspace = useWorkspace();
  const crateId = useSession(({ crate }) => crate.files?.find((file) => !isSchemaFile(file))?.id);
  const { message, action } = useToast();
  const hasNotices = useBatch((state) => state.notices.length > 0);
  const showsGuide = useSession((state) => state.dialog === 'guide');
  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  return (
    <div className="app">
      <FilePickers />
      <Header />
      <main>
        {hasNotices && (
          <Guarded>
            <Notices />
          </Guarded>
        )}
        <Guarded key={crateId}>{crateId ? <CrateCheck /> : hasBatch && workspace ? workspace : <Welcome />}</Guarded>
        {showsGuide && (
          <Guarded>
            <GuideDialog />
          </Guarded>
        )}
        <LoadProgress />
      </main>
      <DropTarget />
      <ConfirmDialog />
      <div className="toast" aria-live="polite">
        {message}
        {action && (
          <button
            className="button small"
            onClick={() => {
              toast('');
              action.run();
            }}
          >
            {action.label}
          </button>
        )}
      </div>
    </div>
  );
}
