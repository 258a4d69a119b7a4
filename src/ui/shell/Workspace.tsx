import type { ReactNode } from 'react';
import { TableView } from '../grid/TableView';
import { Inspector } from '../inspector/Inspector';
import { FileBar } from '../intake/FileBar';
import { OutputDialogs } from '../output/OutputDialogs';
import { Problems } from '../problems/Problems';

export function Workspace(): ReactNode {
  return (
    <>
      <FileBar />
      <div className="workspace">
        <div className="pane main-pane">
          <TableView />
        </div>
        <Problems />
        <Inspector />
      </div>
      <OutputDialogs />
    </>
  );
}
