import { lazy, type ReactNode, Suspense, useDeferredValue, useEffect } from 'react';
import { I18nProvider } from 'react-aria-components';
import { FilesView } from '../files/FilesView';
import { Inspector } from '../inspector/Inspector';
import { ChangedFiles } from '../intake/ChangedFiles';
import { FileBar } from '../intake/FileBar';
import { SaveState, SaveWarning } from '../intake/SaveState';
import { OutputDialogs } from '../output/OutputDialogs';
import { Problems } from '../problems/Problems';
import { TabBar, TabPanel } from '../shared/Tabs';
import { useLanguage } from '../shared/language';
import { ShortcutsSheet } from '../sheet/editing/ShortcutsSheet';
import { Toolbar } from '../sheet/editing/Toolbar';
import { handleGlobalKey } from '../sheet/editing/commands';
import { useBatch } from '../store/batch';
import { showView, useSession, VIEWS } from '../store/session';
import { InvoiceForm } from '../template/InvoiceForm';
import { MapColumnsDialog } from '../template/MapColumnsDialog';
import { NewTableDialog } from '../template/NewTableDialog';
import { ReleaseDialog } from '../template/ReleaseDialog';
import { TemplateView } from '../template/TemplateView';
import { TableView } from './TableView';

const DetailsForm = lazy(async () => ({ default: (await import('../crate/DetailsForm')).DetailsForm }));

const PANELS = {
  viewTable: TableView,
  viewFiles: FilesView,
  viewTemplate: TemplateView,
  viewInvoice: InvoiceForm,
  viewCrate: DetailsForm,
};

export function Workspace(): ReactNode {
  const view = useSession((state) => state.view);
  const Panel = PANELS[view];
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const hasInspector = hasTable && (view === 'viewTable' || view === 'viewInvoice');
  // The panes are laid out one after another, so that no one task is long.
  const isGridDrawn = useDeferredValue(true, false);
  const dialog = useSession((state) => state.dialog);
  useEffect(() => {
    addEventListener('keydown', handleGlobalKey);
    return () => {
      removeEventListener('keydown', handleGlobalKey);
      showView('viewTable');
    };
  }, []);
  return (
    <I18nProvider locale={useLanguage()}>
      <SaveWarning />
      <ChangedFiles />
      <div className="batch-bar">
        <FileBar />
        <SaveState />
      </div>
      <div className={hasInspector ? 'workspace' : 'workspace wide'}>
        <div className="pane main-pane">
          <div className="pane-bar">
            <TabBar label="views" tabs={VIEWS} selected={view} onSelect={showView} />
            <span className="spacer" />
            {view !== 'viewCrate' && <Toolbar showsGrid={view === 'viewTable'} />}
          </div>
          <TabPanel tab={view} className="view">
            <Suspense>
              <Panel />
            </Suspense>
          </TabPanel>
        </div>
        {view !== 'viewCrate' && isGridDrawn && <Problems />}
        {hasInspector && <Inspector />}
      </div>
      <OutputDialogs />
      {dialog === 'shortcuts' && <ShortcutsSheet />}
      {dialog === 'release' && <ReleaseDialog />}
      {dialog === 'newTable' && <NewTableDialog />}
      {dialog === 'mapColumns' && <MapColumnsDialog />}
    </I18nProvider>
  );
}
