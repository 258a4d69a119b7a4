import { lazy, type ReactNode, Suspense, useEffect } from 'react';
import { I18nProvider, TabPanel, Tabs } from 'react-aria-components';
import { SaveState, SaveWarning } from '../autosave/SaveState';
import { ShortcutsSheet } from '../editor/ShortcutsSheet';
import { Toolbar } from '../editor/Toolbar';
import { handleGlobalKey } from '../editor/commands';
import { useOverlays } from '../editor/overlays';
import { FilesView } from '../files/FilesView';
import { TableView } from '../grid/TableView';
import { Inspector } from '../inspector/Inspector';
import { FileBar } from '../intake/FileBar';
import { OutputDialogs } from '../output/OutputDialogs';
import { Problems } from '../problems/Problems';
import { TabBar } from '../shared/TabBar';
import { useBatch } from '../store/batch';
import { useLanguage } from '../store/settings';
import { showView, useTab, type ViewName, VIEWS } from '../store/tabs';
import { InvoiceForm } from '../template/InvoiceForm';
import { MapColumnsDialog } from '../template/MapColumnsDialog';
import { NewTableDialog } from '../template/NewTableDialog';
import { TemplateView } from '../template/TemplateView';

const DetailsForm = lazy(async () => ({ default: (await import('../crate/DetailsForm')).DetailsForm }));

export function Workspace(): ReactNode {
  const view = useTab((state) => state.view);
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const hasInspector = hasTable && (view === 'viewTable' || view === 'viewInvoice');
  const tableDialog = useOverlays((state) => state.tableDialog);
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
      <div className="batch-bar">
        <FileBar />
        <SaveState />
      </div>
      <div className={hasInspector ? 'workspace' : 'workspace wide'}>
        <Tabs className="pane main-pane" selectedKey={view} onSelectionChange={(key) => showView(key as ViewName)}>
          <div className="pane-bar">
            <TabBar label="views" tabs={VIEWS} />
            <span className="spacer" />
            <Toolbar showsGrid={view === 'viewTable'} />
          </div>
          <TabPanel id="viewTable" className="view">
            <TableView />
          </TabPanel>
          <TabPanel id="viewFiles" className="view">
            <FilesView />
          </TabPanel>
          <TabPanel id="viewTemplate" className="view">
            <TemplateView />
          </TabPanel>
          <TabPanel id="viewInvoice" className="view">
            <InvoiceForm />
          </TabPanel>
          <TabPanel id="viewCrate" className="view">
            <Suspense>
              <DetailsForm />
            </Suspense>
          </TabPanel>
        </Tabs>
        {view !== 'viewCrate' && <Problems />}
        {hasInspector && <Inspector />}
      </div>
      <OutputDialogs />
      <ShortcutsSheet />
      {tableDialog === 'newTable' && <NewTableDialog />}
      {tableDialog === 'mapColumns' && <MapColumnsDialog />}
    </I18nProvider>
  );
}
