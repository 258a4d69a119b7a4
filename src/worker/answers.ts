import type { BatchFile, InputFile } from '../core/files/input-file';
import type { Drop } from '../core/intake/intake';
import type { Habits } from '../core/intake/sources/setup';
import type { LogFile, Row } from '../core/table/table';
import type { TableJson } from '../core/table/table-json';
import type { Overview, RowView } from '../core/views/preview';

export interface Checked {
  overview: Overview;
  rowViews: Map<number, RowView>;
}

export interface Following {
  merging?: { files: BatchFile[]; deleted: Row[]; savedTables: InputFile[] };
  habits?: Habits;
  usesSetup: boolean;
}

/** A drop, as the worker has read it. */
export interface Read extends Omit<Drop, 'table'> {
  /** The table, unless it waits in the worker to be merged. */
  tableJson?: TableJson;
  isNewerCopy: boolean;
  /** The way of working with the open table, where the dropped one is its next sheet. */
  habits?: Habits;
  log?: LogFile & { headings: string[] };
  datasetId?: string;
}
