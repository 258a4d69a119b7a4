import type { Batch } from '../batch/batch';
import { samplesAwaitingIds, unusedFiles } from '../batch/left-out';
import type { NameTally } from '../batch/name-tallies';
import { columnOf } from '../mapping/plan';
import type { SampleKind } from '../mapping/sample';
import { cellText } from '../table/table';
import type { PlannedUpload } from '../uploads/upload-plan';

/** What RDE will register from the upload files. */
export interface UploadSummary {
  tiles: number;
  files: number;
  bytes: number;
  /** Each row with a new sample registers one, whatever its name. */
  newSamples: number;
  linkedSamples: number;
  inheritingRows: number;
  /** The numbers of the rows that have no file. */
  rowsWithoutFiles: number[];
  unusedFiles: number;
  /** The headings of the columns that hold something, and go into no field. */
  unmappedColumns: string[];
  /** The new samples that more than one row would register, counting the rows of earlier uploads. */
  repeatedSamples: string[];
  /** The data name that the most rows share. */
  repeatedName?: { name: string; count: number };
}

function mostRepeated(tallies: (NameTally | undefined)[]): { name: string; count: number } | undefined {
  const most = tallies.reduce((best, tally) => ((tally?.count ?? 0) > (best?.count ?? 1) ? tally : best), undefined);
  return most && { name: most.name, count: most.count };
}

export function uploadSummary(batch: Batch, { way, rows: indices }: PlannedUpload): UploadSummary {
  const { table, plan, ledger } = batch;
  const rows = indices.flatMap((index) => {
    const record = ledger.records[index];
    return record ? { ...record, index } : [];
  });
  const isTable = way === 'table' || way === 'rearrangedTable';
  const files = rows.flatMap((row) => row.files);
  const awaiting = samplesAwaitingIds(batch.past);
  const idSlot = columnOf(plan, 'sample/sampleId')?.slot ?? -1;
  const withSample = (kind: SampleKind): typeof rows => rows.filter(({ sample }) => sample === kind);
  return {
    tiles: rows.length + Number(isTable && plan.template.config.saveTableFile),
    files: files.length,
    bytes: files.reduce((sum, { source }) => sum + (source?.size ?? 0), 0),
    newSamples: withSample('new').length,
    linkedSamples: new Set(withSample('linked').map(({ index }) => cellText(table?.rows[index], idSlot))).size,
    inheritingRows: withSample('inherited').length,
    rowsWithoutFiles: rows.filter((row) => row.files.length === 0).map(({ index }) => (table?.firstRow ?? 0) + index),
    unusedFiles: unusedFiles(batch).length,
    unmappedColumns: plan.columns
      .filter(({ field, slot }) => !field && indices.some((index) => cellText(table?.rows[index], slot) !== ''))
      .map(({ label, key }) => label || key),
    repeatedSamples: [
      ...new Set(
        rows.flatMap(({ sampleName }) =>
          sampleName && (sampleName.count > 1 || awaiting.has(sampleName.name)) ? sampleName.name : [],
        ),
      ),
    ],
    repeatedName: mostRepeated(rows.map(({ dataName }) => dataName)),
  };
}
