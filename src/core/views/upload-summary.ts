import { Batch } from '../batch/batch';
import { samplesAwaitingIds, unusedFiles } from '../batch/left-out';
import type { NameTally } from '../batch/name-tallies';
import { columnOf } from '../mapping/plan';
import type { SampleKind } from '../mapping/sample';
import { cellText } from '../table/table';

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
  /** The new samples that more than one row would register, counting the rows of earlier uploads. */
  repeatedSamples: string[];
  /** The data name that the most rows share. */
  repeatedName?: { name: string; count: number };
}

function mostRepeated(tallies: (NameTally | undefined)[]): { name: string; count: number } | undefined {
  const most = tallies.reduce((best, tally) => ((tally?.count ?? 0) > (best?.count ?? 1) ? tally : best), undefined);
  return most && { name: most.name, count: most.count };
}

export function uploadSummary(batch: Batch, validOnly: boolean): UploadSummary {
  const { table, plan, ledger, summary } = batch;
  const rows = ledger.records.flatMap((record, index) =>
    record.skip || (validOnly && !summary.isValid[index]) ? [] : { ...record, index },
  );
  const files = rows.flatMap((row) => row.files);
  const awaiting = samplesAwaitingIds(batch.past);
  const idSlot = columnOf(plan, 'sample/sampleId')?.slot ?? -1;
  const withSample = (kind: SampleKind): typeof rows => rows.filter(({ sample }) => sample === kind);
  return {
    tiles: rows.length + Number(plan.template.config.saveTableFile),
    files: files.length,
    bytes: files.reduce((sum, { source }) => sum + (source?.size ?? 0), 0),
    newSamples: withSample('new').length,
    linkedSamples: new Set(withSample('linked').map(({ index }) => cellText(table?.rows[index], idSlot))).size,
    inheritingRows: withSample('inherited').length,
    rowsWithoutFiles: rows.filter((row) => row.files.length === 0).map(({ index }) => (table?.firstRow ?? 0) + index),
    unusedFiles: unusedFiles(batch).length,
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
