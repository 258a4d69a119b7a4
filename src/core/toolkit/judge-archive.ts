import type { Archive, ArchiveFile } from '../archive/archive';
import { asCp437, type EntryName, isTooLong, nameEncodingOf } from '../archive/entry-name';
import { isDeflate64 } from '../archive/entry-reader';
import { NAME_ENCODINGS } from '../archive/name-encoding';
import { DEFLATED, STORED } from '../archive/zip-records';
import { baseName, extensionOf, isUnfitForWindows } from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';
import { type FileIndex, toolkitPath } from './file-index';
import { withoutQuirk, withQuirk } from './quirks';

/** Stored, deflate, bzip2 and LZMA. Windows uses Deflate64 for large files, which Python cannot unpack. */
const METHODS_OF_PYTHON = [STORED, DEFLATED, 12, 14];

const isForeign = ({ packing }: ArchiveFile): boolean =>
  packing !== undefined && !METHODS_OF_PYTHON.includes(packing.method);

const summarise = (paths: string[]): { count: number; path: string } => ({
  count: paths.length,
  path: listSome(paths, 3),
});

/** Without the ZIP's UTF-8 flag the toolkit assumes Shift_JIS, which is right for Windows and wrong for macOS. */
const isMisread = ({ spelling, isRespelt }: EntryName): boolean => isRespelt || spelling !== 'shift_jis';

const legacyName = (path: string): Finding =>
  withQuirk(finding('zip-name-legacy', { path }, { repair: { repacks: true } }), 'readsZipNamesAsCp437');

/** What keeps some releases from attaching `file`, which the cell's `text` names, or Windows from unpacking it. */
export function judgeAttachment(text: string, file: ArchiveFile, index: FileIndex): Finding[] {
  const { path } = file;
  const findings: Finding[] = [];
  if (!index.survivesCp437(toolkitPath(text), file)) findings.push(legacyName(path));
  if (isUnfitForWindows(baseName(path))) findings.push(finding('file-name-windows', { name: baseName(path) }));
  if (path.includes('..')) findings.push(withQuirk(finding('file-two-dots', { path }), 'skipsNamesWithTwoDots'));
  if (/(^|\/)fsmarttable_[^/]*_\d{4}\.[cC][sS][vV]$/.test(path))
    findings.push(withQuirk(finding('file-like-row-csv', { path }), 'knowsRowCsvByName'));
  return findings;
}

/** Whether the upload needs a new ZIP in place of this one. */
export const needsRepacking = ({ data, files, clutter, oddNames, unusable }: Archive): boolean =>
  !data || oddNames.some(isMisread) || unusable.length > 0 || files.some(isDeflate64) || clutter.some(isForeign);

export function judgeArchive({ name, files, clutter, oddNames, unusable }: Archive): Finding[] {
  const place = { file: name };
  const misread = oddNames.filter(isMisread).map(({ path }) => path);
  const foreign = files.filter((file) => isForeign(file) && !isDeflate64(file)).map(({ path }) => path);
  const repackable = [...files.filter(isDeflate64), ...clutter.filter(isForeign)].map(({ path }) => path);
  const findings: Finding[] = [];
  if (misread.length > 0) {
    const item = finding('zip-entry-names', summarise(misread), place);
    const isStandard = oddNames.every(({ spelling, isRespelt }) => spelling === 'cp437' && !isRespelt);
    findings.push(isStandard ? withoutQuirk(item, 'readsZipNamesAsCp437') : item);
  }
  // Read as code page 437, a Shift_JIS name grows up to threefold, and one that is too long stops the unpacking.
  const overgrown = oddNames.find((odd) => isTooLong(asCp437(odd) ?? ''));
  if (overgrown) findings.push({ ...legacyName(overgrown.path), ...place });
  if (unusable.length > 0) findings.push(finding('zip-entry-unusable', summarise(unusable), place));
  if (extensionOf(name) !== 'zip') findings.push(finding('zip-name', {}, place));
  else if (!name.endsWith('.zip')) findings.push(withQuirk(finding('zip-name-case', {}, place), 'needsLowerCaseZip'));
  if (repackable.length > 0) findings.push(finding('zip-deflate64', { path: listSome(repackable, 3) }, place));
  const encoding = nameEncodingOf(oddNames);
  if (encoding && encoding !== 'utf-8' && encoding !== 'shift_jis')
    findings.push(finding('zip-encoding', { encoding: NAME_ENCODINGS[encoding] }, place));
  if (foreign.length > 0) findings.push(finding('zip-method', { path: listSome(foreign, 3) }, place));
  return findings;
}
