import type { Batch } from '../batch/batch';
import { listSome } from '../findings/finding';
import { cleanedFiles, type CleanedFiles } from '../output/upload-files';
import { type FileOptions, type PlannedFile, plannedFiles } from '../uploads/planned-files';
import { uploadPlanOf, type Way } from '../uploads/upload-plan';
import { type FormGuide, formGuide } from './form-guide';
import { type UploadSummary, uploadSummary } from './upload-summary';

/** One of the plan's uploads, as the dialog shows it. */
export interface UploadView extends Omit<CleanedFiles, 'zips'> {
  at: number;
  /** For each of the plan's uploads, whether its files have been saved. */
  areSaved: boolean[];
  way: Way;
  /** The numbers of its rows. */
  rows: string;
  files: Omit<PlannedFile, 'write'>[];
  summary: UploadSummary;
  guide: FormGuide;
}

/** Without `wanted`, it is the first upload whose files have not been saved. */
export function uploadView(batch: Batch, options: FileOptions, wanted?: number): UploadView | undefined {
  const { uploads } = uploadPlanOf(batch, options.validOnly);
  const areSaved = uploads.map(({ rows }) =>
    rows.every((index) => batch.comparison.rows.get(index)?.status === 'saved'),
  );
  const at = Math.min(wanted ?? Math.max(0, areSaved.indexOf(false)), uploads.length - 1);
  const upload = uploads[at];
  if (!upload) return undefined;
  const { format, formulaCell, unfitCell } = cleanedFiles(batch);
  const numbers = upload.rows.map((index) => (batch.table?.firstRow ?? 0) + index).sort((a, b) => a - b);
  return {
    format,
    formulaCell,
    unfitCell,
    at,
    areSaved,
    way: upload.way,
    rows: listSome(numbers, 12),
    files: plannedFiles(batch, uploads, at, options).map(({ name, kind, bytes, isAsDropped }) => ({
      name,
      kind,
      bytes,
      isAsDropped,
    })),
    summary: uploadSummary(batch, upload),
    guide: formGuide(batch, upload),
  };
}
