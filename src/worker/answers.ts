import type { BatchFile, InputFile } from '../core/files/input-file';
import type { SetupReport } from '../core/steps/setup-steps';
import type { Edit } from '../core/table/edit';
import type { MergeReport } from '../core/table/merge/merge-tables';
import type { Row } from '../core/table/table';
import type { Overview, RowView } from '../core/views/preview';

export interface Checked {
  overview: Overview;
  rowViews: Map<number, RowView>;
}

export interface Following {
  merging?: { files: BatchFile[]; deleted: Row[]; savedTables: InputFile[] };
  usesSetup: boolean;
}

export interface Followed {
  edit: Edit;
  merge?: MergeReport & { mended: number };
  setup?: SetupReport;
  /** How many rows that waited for their sample's ID are back. */
  resumed: number;
}
