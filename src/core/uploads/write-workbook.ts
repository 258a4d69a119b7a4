// An ExcelInvoice in the one shape that every release reads rightly: a folder for each row, and every value restated.
import type { Plan } from '../mapping/plan';
import { writeXlsx } from '../table/write-xlsx';
import { targetOf } from '../template/keys';
import { isAscii } from '../text/encoding';
import type { PreviewedRow, UploadValues } from './upload-values';

/** The toolkit guesses each path's encoding, and gets one with few Japanese letters wrong. */
export function folderOfRow({ number, tile }: PreviewedRow): string {
  const start = tile.files.every(({ name }) => isAscii(name)) ? 'row' : '測定データ';
  return `${start}_${String(number).padStart(4, '0')}`;
}

/** The two header cells of a column. An attribute goes by a name that a sheet of terms gives it, here its own ID. */
function headerOf(key: string): [section: string, name: string] {
  const target = targetOf(key);
  if (target.kind === 'attribute') return [`sample.${target.list.replace('Attributes', '')}`, target.termId];
  return [target.kind, key.slice(key.indexOf('/') + 1)];
}

function termSheets(keys: string[]): Record<string, string[][]> {
  const attributes = keys.map(targetOf).filter((target) => target.kind === 'attribute');
  const general = attributes.filter(({ list }) => list === 'generalAttributes');
  const specific = attributes.filter(({ list }) => list === 'specificAttributes');
  return {
    generalTerm: [['term_id', 'key_name'], ...general.map(({ termId }) => [termId, `sample.general.${termId}`])],
    specificTerm: [
      ['sample_class_id', 'term_id', 'key_name'],
      ...specific.map(({ classId = '', termId }) => [classId, termId, `sample.specific.${termId}`]),
    ],
  };
}

export function writeWorkbook({ template }: Plan, { rows, keys, cellOf }: UploadValues): Uint8Array<ArrayBuffer> {
  const headers = keys.map(headerOf);
  const form = [
    ['invoiceList_format_id'],
    ['', ...headers.map(([section]) => section)],
    ['data_folder', ...headers.map(([, name]) => name)],
    ['フォルダー名', ...keys.map((key) => template.fields.get(key)?.label.ja ?? key)],
    ...rows.map((row) => [row.tile.files.length > 0 ? folderOfRow(row) : '', ...keys.map((key) => cellOf(row, key))]),
  ];
  return writeXlsx({ invoice_form: form, ...termSheets(keys) });
}
