import { baseName, type BatchFile, extensionOf, type InputFile, type Role, topFolder } from '../files/input-file';
import { type Finding, finding } from '../findings/finding';
import { ignoreBrokenFile } from '../findings/refusal';
import { WORKBOOK_EXTENSIONS } from '../table/table';
import { isCopyOf } from '../table/table-name';
import { type Candidate, classify } from './classify';
import { PLAIN_TABLE_RANK, type Readers, roleByName } from './recognise';

const MOST_WORKBOOKS_OPENED = 4;
const MOST_OFFERED = 6;

const isWorkbook = ({ path }: InputFile): boolean => WORKBOOK_EXTENSIONS.includes(extensionOf(path));

const isSpreadsheet = ({ role, rank }: Candidate): boolean => role === 'table' && rank === PLAIN_TABLE_RANK;

/** A folder may hold several weeks' logs, and their upload tables. A known log is a rival of the table, and no data file. */
async function markLogs(candidates: Candidate[], opened: Candidate[], readers: Readers): Promise<void> {
  const keyed = candidates.filter((each) => each.role === 'table' && !isSpreadsheet(each));
  const spreadsheets = candidates.filter(isSpreadsheet);
  const newest = spreadsheets.filter(isWorkbook).sort((a, b) => (b.modified ?? 0) - (a.modified ?? 0));
  const originals = spreadsheets.filter((each) => keyed.some(({ path }) => isCopyOf(baseName(each.path), path)));
  const likely = new Set([...opened.filter(isSpreadsheet), ...newest.slice(0, MOST_WORKBOOKS_OPENED), ...originals]);
  for (const each of likely) if (await readers.isKnownLog(each).catch(ignoreBrokenFile)) each.rank++;
}

/** A spreadsheet with keys, a known log's headings or the loaded table's name is the table. Another is only if nothing else could be. */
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
  if (hasKeyed()) await markLogs(candidates, opened, readers);
  else for (const each of opened) if (await readers.isTable(each).catch(() => !topFolder(each))) each.rank++;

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

/** A template's folder also holds its program and notes, which are no data. */
function templatePartTest(recognised: Candidate[]): (file: InputFile) => boolean {
  const foldersWith = (wanted: Role): Set<string> =>
    new Set(recognised.filter(({ role }) => role === wanted).map(topFolder));
  const withSchema = foldersWith('schema');
  const withTable = foldersWith('table');
  return ({ path }) => {
    const folder = topFolder({ path });
    const isInTemplate =
      folder !== '' && withSchema.has(folder) && !withTable.has(folder) && !path.includes('inputdata/');
    return isInTemplate || /(^|\/)(tasksupport|invoice)\//.test(path);
  };
}

/** Gives each dropped file its role, and says of the rest why they have none. */
export async function sortDrop(
  files: InputFile[],
  tableName: string | undefined,
  readers: Readers,
): Promise<{ chosen: BatchFile[]; findings: Finding[]; mayBeTable: InputFile[] }> {
  const { candidates, misplaced, unknown, findings } = await classify(files, tableName !== undefined, readers);
  const spreadsheets = await settleSpreadsheets(candidates, tableName, readers);
  const recognised = candidates.filter((each) => !isSpreadsheet(each));
  const chosen = await bestOfEachRole(recognised, findings, readers);

  for (const { path, role, needed } of misplaced) {
    const used = chosen.find((file) => file.role === role);
    if (!used) findings.push(finding('file-misplaced', { needed }, { file: path }));
    else if (!path.includes('inputdata/'))
      findings.push(finding('file-superseded', { used: used.path }, { file: path }));
  }

  const isTemplatePart = templatePartTest(recognised);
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
