import { isClutter } from '../files/clutter';
import {
  baseName,
  type BatchFile,
  extensionOf,
  type InputFile,
  isSideRole,
  type Role,
  topFolder,
} from '../files/input-file';
import { type Finding, finding } from '../findings/finding';
import { findingsOfFailure } from '../findings/refusal';
import { WORKBOOK_EXTENSIONS } from '../table/table';
import { isCopyOf } from '../table/table-name';
import { rankOfPins } from '../template/pins';
import { placements } from './place';
import { namesToolkit, PLAIN_TABLE_RANK, type Readers, recognise, roleByName } from './recognise';

type Candidate = BatchFile & { rank: number };

/** What an earlier run of the toolkit left in a `data/` folder. */
const TOOLKIT_OUTPUT =
  /^(.*\/)?data\/(divided|temp|raw|nonshared_raw|meta|structured|logs|(main|other)_image|thumbnail)\//;
const TEMPLATE_NAME = /\/((invoice|catalog)\.schema|metadata-def)\.json$/;
const MOST_WORKBOOKS_OPENED = 4;
const MOST_OFFERED = 6;

const isWorkbook = ({ path }: InputFile): boolean => WORKBOOK_EXTENSIONS.includes(extensionOf(path));

const isSpreadsheet = ({ role, rank }: Candidate): boolean => role === 'table' && rank === PLAIN_TABLE_RANK;

/** A spreadsheet with keys, or with the loaded table's name, is the table. Another is only if nothing else could be. */
async function settleSpreadsheets(
  candidates: Candidate[],
  tableName: string | undefined,
  readers: Readers,
): Promise<InputFile[]> {
  const hasKeyed = (): boolean => candidates.some((each) => each.role === 'table' && !isSpreadsheet(each));
  const spreadsheets = candidates.filter(isSpreadsheet);
  const newer = spreadsheets.find(({ path }) => isCopyOf(tableName, path));
  if (newer && !hasKeyed()) newer.rank++;

  const workbooks = spreadsheets.filter(isWorkbook);
  const opened = [spreadsheets, workbooks].find(({ length }) => length <= MOST_WORKBOOKS_OPENED) ?? [];
  if (!hasKeyed())
    for (const each of opened) if (await readers.hasKeys(each).catch(() => !topFolder(each))) each.rank++;

  const [only, ...others] = spreadsheets.filter((each) => !topFolder(each));
  if (only && others.length === 0 && !hasKeyed() && tableName === undefined) only.rank++;
  return candidates.filter(isSpreadsheet);
}

/** Of the spreadsheets that became data, those that the user may have meant as the table. */
function doubtful(spreadsheets: InputFile[], hasTable: boolean): InputFile[] {
  const alone = spreadsheets.filter((each) => !topFolder(each));
  const workbooks = spreadsheets.filter(isWorkbook);
  const choices = hasTable ? [alone] : [spreadsheets, alone, workbooks];
  return (
    choices.find(({ length }) => length > 0 && length <= MOST_OFFERED) ??
    (hasTable ? [] : [...new Set([...workbooks, ...alone])].slice(0, MOST_OFFERED))
  );
}

async function bestOfEachRole(candidates: Candidate[], findings: Finding[], readers: Readers): Promise<BatchFile[]> {
  const chosen: Candidate[] = [];
  for (const role of new Set(candidates.map((candidate) => candidate.role))) {
    const rivals = candidates.filter((candidate) => candidate.role === role).sort((a, b) => b.rank - a.rank);
    const [best, ...others] = rivals;
    if (role === 'zip' || !best) chosen.push(...rivals);
    else if (role === 'table' && others.length > 0)
      findings.push(finding('two-tables', { names: rivals.map(({ path }) => path).join(', ') }));
    else {
      chosen.push(best);
      // A file that only looks like a template file, beside a real one, is somebody's data.
      const isData = (other: Candidate): boolean =>
        !roleByName(baseName(other.path)) && other.rank === 0 && best.rank > 1;
      chosen.push(...others.filter(isData).map((other) => ({ ...other, role: 'data' as const })));
      for (const other of others.filter((each) => !isData(each))) {
        const [used, unused] = await Promise.all(
          [best, other].map((file) => readers.document(file).catch(() => undefined)),
        );
        if (used?.text !== unused?.text)
          findings.push(finding('file-superseded', { used: best.path }, { file: other.path }));
      }
    }
  }
  return chosen.map(({ id, path, data, modified, role }) => ({ id, path, data, modified, role }));
}

/** Gives each dropped file its role, and says of the rest why they have none. */
export async function sortDrop(
  files: InputFile[],
  tableName: string | undefined,
  readers: Readers,
): Promise<{ chosen: BatchFile[]; findings: Finding[]; mayBeTable: InputFile[] }> {
  const findings: Finding[] = [];
  const candidates: Candidate[] = [];
  const unknown: InputFile[] = [];
  const templateFolders = new Set(files.filter(({ path }) => TEMPLATE_NAME.test(path)).map(topFolder));
  const hasOnlySideFiles = tableName === undefined && files.every(({ path }) => isSideRole(roleByName(baseName(path))));
  const placementOf = placements(files.map(({ path }) => path));
  const misplaced: (Candidate & { needed: string })[] = [];
  const isDataFolder = files.some(({ path }) => /(^|\/)data\/(tasksupport|inputdata)\//.test(path));
  for (const file of files.filter(({ path }) => !isClutter(path) && !(isDataFolder && TOOLKIT_OUTPUT.test(path)))) {
    // Instruments write files like metadata.json too, so in a folder those names count only beside a template.
    const mayBeSideFile =
      !topFolder(file) ||
      hasOnlySideFiles ||
      (templateFolders.has(topFolder(file)) && file.path.split('/').length <= 3 && !file.path.includes('inputdata/'));
    try {
      const isData = !mayBeSideFile && isSideRole(roleByName(baseName(file.path)));
      // A broken file is nobody's concern where nothing reads it.
      const named = roleByName(baseName(file.path));
      const isRead = named === undefined || placementOf(file.path, named).kind === 'kept';
      const ranked = isData ? undefined : isRead ? await recognise(file, readers) : { role: named, rank: 0 };
      const placement = ranked && placementOf(file.path, ranked.role);
      if (ranked && placement?.kind === 'misplaced') {
        misplaced.push({ ...file, ...ranked, needed: placement.needed });
        if (placement.isData) unknown.push(file);
        continue;
      }
      const pins = (await namesToolkit(file)) ? await readers.pins(file) : undefined;
      if (pins) candidates.push({ ...file, role: 'requirements', rank: rankOfPins(pins) });
      if (ranked && placement?.kind === 'kept' && (mayBeSideFile || !isSideRole(ranked.role)))
        candidates.push({ ...file, ...ranked });
      else if (!pins) unknown.push(file);
    } catch (failure) {
      findings.push(...findingsOfFailure(failure, baseName(file.path)));
    }
  }
  const spreadsheets = await settleSpreadsheets(candidates, tableName, readers);
  const recognised = candidates.filter((each) => !isSpreadsheet(each));
  const chosen = await bestOfEachRole(recognised, findings, readers);

  for (const { path, role, needed } of misplaced) {
    const used = chosen.find((file) => file.role === role);
    if (!used) findings.push(finding('file-misplaced', { needed }, { file: path }));
    else if (!path.includes('inputdata/'))
      findings.push(finding('file-superseded', { used: used.path }, { file: path }));
  }

  // A template's folder also holds its program and notes, which are no data.
  const foldersWith = (wanted: Role): Set<string> =>
    new Set(recognised.filter(({ role }) => role === wanted).map(topFolder));
  const [withSchema, withTable] = [foldersWith('schema'), foldersWith('table')];
  const isTemplatePart = ({ path }: InputFile): boolean => {
    const folder = topFolder({ path });
    const isInTemplate =
      folder !== '' && withSchema.has(folder) && !withTable.has(folder) && !path.includes('inputdata/');
    return isInTemplate || /(^|\/)(tasksupport|invoice)\//.test(path);
  };
  for (const file of [...unknown, ...spreadsheets]) {
    const { id, path, data, modified } = file;
    if (isTemplatePart(file)) findings.push(finding('file-unrecognised', {}, { file: path }));
    else chosen.push({ id, path, data, modified, role: 'data' });
  }
  const rivals = recognised.filter(({ role }) => role === 'table');
  const offered = spreadsheets.filter(({ path }) => !/(^|\/)tasksupport\//.test(path));
  const mayBeTable = rivals.length === 0 ? doubtful(offered, tableName !== undefined) : rivals.length > 1 ? rivals : [];
  return { chosen, findings, mayBeTable };
}
