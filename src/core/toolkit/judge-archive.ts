import { type Archive, DEFLATED, STORED } from '../archive/archive';
import type { EntryName } from '../archive/entry-name';
import { extensionOf } from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';

/** Stored, deflate, bzip2 and LZMA. Windows uses Deflate64 for large files, which Python cannot unpack. */
const METHODS_OF_PYTHON = [STORED, DEFLATED, 12, 14];

const summarise = (paths: string[]): { count: number; path: string } => ({
  count: paths.length,
  path: listSome(paths, 3),
});

/** Without the ZIP's UTF-8 flag the toolkit assumes Shift_JIS, which is right for Windows and wrong for macOS. */
const isMisread = ({ spelling, isRespelt }: EntryName): boolean => isRespelt || spelling !== 'shiftJis';

/** Whether the upload needs a new ZIP in place of this one. */
export const needsRepacking = ({ data, oddNames, unusable }: Archive): boolean =>
  !data || oddNames.some(isMisread) || unusable.length > 0;

export function judgeArchive({ name, files, clutter, oddNames, unusable }: Archive): Finding[] {
  const place = { file: name };
  const misread = oddNames.filter(isMisread).map(({ path }) => path);
  const foreign = [...files, ...clutter]
    .filter(({ packing }) => packing && !METHODS_OF_PYTHON.includes(packing.method))
    .map(({ path }) => path);
  const findings: Finding[] = [];
  if (misread.length > 0) findings.push(finding('zip-entry-names', summarise(misread), place));
  if (unusable.length > 0) findings.push(finding('zip-entry-unusable', summarise(unusable), place));
  if (extensionOf(name) !== 'zip') findings.push(finding('zip-name', {}, place));
  if (foreign.length > 0) findings.push(finding('zip-method', { path: listSome(foreign, 3) }, place));
  return findings;
}
