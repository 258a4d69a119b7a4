import { useEffect, type ReactNode } from 'react';
import { I18nProvider, TabPanel, Tabs } from 'react-aria-components';
import { SaveState, SaveWarning } from '../autosave/SaveState';
import { handleGlobalKey } from '../editor/commands';
import { ShortcutsSheet } from '../editor/ShortcutsSheet';
import { Toolbar } from '../editor/Toolbar';
import { FilesView } from '../files/FilesView';
import { TableView } from '../grid/TableView';
import { Inspector } from '../inspector/Inspector';
import { FileBar } from '../intake/FileBar';
import { OutputDialogs } from '../output/OutputDialogs';
import { Problems } from '../problems/Problems';
import { TabBar } from '../shared/TabBar';
import { useLanguage } from '../store/settings';
import { showView, useTab, VIEWS, type ViewName } from '../store/tabs';

export function Workspace(): ReactNode {
  const view = useTab((state) => state.view);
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
      <div className="workspace">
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
        </Tabs>
        <Problems />
        <Inspector />
      </div>
      <OutputDialogs />
      <ShortcutsSheet />
    </I18nProvider>
  );
}
