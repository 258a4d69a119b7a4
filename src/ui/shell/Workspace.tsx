import { lazy, type ReactNode, startTransition, useEffect, useLayoutEffect, useState } from 'react';
import { I18nProvider } from 'react-aria-components';
import { FilesView } from '../files/FilesView';
import { Inspector } from '../inspector/Inspector';
import { ChangedFiles } from '../intake/ChangedFiles';
import { FileBar } from '../intake/FileBar';
import { FilesDialog } from '../intake/FilesDialog';
import { Offers } from '../intake/Offers';
import { SaveState, SaveWarning } from '../intake/SaveState';
import { TemplateDialog } from '../intake/TemplateDialog';
import { OutputDialogs } from '../output/OutputDialogs';
import { Problems } from '../problems/Problems';
import { SamplesView } from '../samples/SamplesView';
import { Guarded } from '../shared/Guarded';
import { Split } from '../shared/Split';
import { TabBar, TabPanel } from '../shared/Tabs';
import { useLanguage } from '../shared/language';
import { ShortcutsSheet } from '../sheet/editing/ShortcutsSheet';
import { Toolbar } from '../sheet/editing/Toolbar';
import { handleGlobalKey } from '../sheet/editing/commands';
import { useBatch } from '../store/batch';
import { type DialogName, showView, useSession, VIEWS } from '../store/session';
import { FillFromNamesDialog } from '../template/FillFromNamesDialog';
import { InvoiceForm } from '../template/InvoiceForm';
import { MapColumnsDialog } from '../template/MapColumnsDialog';
import { NewTableDialog } from '../template/NewTableDialog';
import { ReleaseDialog } from '../template/ReleaseDialog';
import { TemplateView } from '../template/TemplateView';
import { TableView } from './TableView';

const DetailsForm = lazy(async () => ({ default: (await import('../crate/DetailsForm')).DetailsForm }));

const PANELS = {
  viewTable: TableView,
  viewSamples: SamplesView,
  viewFiles: FilesView,
  viewTemplate: TemplateView,
  viewInvoice: InvoiceForm,
  viewCrate: DetailsForm,
};

const DIALOGS: Partial<Record<DialogName, ReactNode>> = {
  shortcuts: <ShortcutsSheet />,
  release: <ReleaseDialog />,
  newTable: <NewTableDialog />,
  mapColumns: <MapColumnsDialog />,
  mapColumnsAgain: <MapColumnsDialog hasNewTemplate />,
  fillFromNames: <FillFromNamesDialog />,
  files: <FilesDialog />,
  chooseTemplate: <TemplateDialog />,
};

const inspectorWidth = (): number => Math.max(270, Math.min(400, innerWidth / 4));

/** A short window gives the problems only what is left under nine rows of the grid. */
const problemsHeight = (): number => Math.max(84, Math.min(220, innerHeight - 400, innerHeight * 0.28));

export function Workspace(): ReactNode {
  const view = useSession((state) => state.view);
  const Panel = PANELS[view];
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const hasInspector = hasTable && (view === 'viewTable' || view === 'viewInvoice');
  // The panes are laid out first and the grid after them, so that no one task is long.
  const [isLaidOut, setLaidOut] = useState(false);
  useEffect(() => startTransition(() => setLaidOut(true)), []);
  const dialog = useSession((state) => state.dialog);

  const hasProblems = useBatch((state) => Boolean(state.overview?.listed.length));
  const hasSamples = useBatch((state) => state.overview?.hasSample) && hasTable;
  const views = VIEWS.filter((name) => name !== 'viewSamples' || hasSamples || view === name);
  useLayoutEffect(() => {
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
      <Offers />
      <div className="batch-bar">
        <FileBar />
        <SaveState />
      </div>
      <div className="workspace">
        <Split
          name="inspector"
          orientation="horizontal"
          usualSize={inspectorWidth}
          leastSize={240}
          startsFolded={innerWidth < 1000}
          side={hasInspector ? (folding) => <Inspector {...folding} /> : undefined}
        >
          <Split
            name="problems"
            orientation="vertical"
            usualSize={problemsHeight}
            leastSize={70}
            isSmall={!hasProblems}
            side={view !== 'viewCrate' ? (folding) => <Problems {...folding} /> : undefined}
          >
            <div className="pane">
              <div className="pane-bar">
                <TabBar label="views" tabs={views} selected={view} onSelect={showView} />
                <span className="spacer" />
                {view !== 'viewCrate' && <Toolbar showsGrid={view === 'viewTable'} />}
              </div>
              <TabPanel tab={view} className="view">
                <Guarded key={view}>{isLaidOut && <Panel />}</Guarded>
              </TabPanel>
            </div>
          </Split>
        </Split>
      </div>
      <Guarded key={dialog}>
        <OutputDialogs />
        {dialog && DIALOGS[dialog]}
      </Guarded>
    </I18nProvider>
  );
}
