import { isClutter } from '../files/clutter';
import { baseName, type BatchFile, type InputFile, isSideRole, isSourceRole, type Role } from '../files/input-file';
import { advisory, type Finding, finding } from '../findings/finding';
import { findingsOfFailure, Refusal } from '../findings/refusal';
import { readTable } from '../table/read-table';
import { anyHasKey, type ReadOptions, type Table } from '../table/table';
import { isCopyOf } from '../table/table-name';
import { readTemplateFile } from '../template/template-file';
import { readPins } from '../toolkit/pins';
import { onKnownSheet } from './choose-sheet';
import { isCrate } from './crate-signs';
import { gatherDownloads } from './downloads';
import { type BatchInputs, gatherInputs } from './inputs';
import { ReadCache, remembered } from './read-cache';
import { roleByName } from './recognise';
import { sortDrop } from './sort-drop';
import { takeSourceFolders } from './sources/in-folders';
import { isNamedBy, sourceIn } from './sources/in-zips';
import { readSetup } from './sources/read-setup';
import { type KnownLog, knownLogOf, type Setup, suitsTable } from './sources/setup';
import { sourceData } from './sources/source';

export interface DropOptions extends ReadOptions {
  /** The name of the batch's table. A spreadsheet without keys is then data, unless it is a newer copy of that. */
  tableName?: string;
  /** What the user says that every file is. */
  role?: Role;
  /** The logs of the setups that are in use or remembered. */
  knownLogs?: KnownLog[];
}

export interface Drop {
  /** Files that were read without fault. Only ZIPs, downloads and data files can come more than once. */
  accepted: BatchFile[];
  table?: Table;
  /** Why each of the other files was not taken. */
  findings: Finding[];
  /** The spreadsheets of which one may have been meant as the table, though none was taken for it. */
  mayBeTable: InputFile[];
}

type Sorted = Omit<Drop, 'table'>;

function asChosen(files: InputFile[], role: Role, tableName?: string): Sorted {
  const wanted = files.filter(({ path }) => !isClutter(path));
  const newerTable = role === 'data' ? wanted.find(({ path }) => isCopyOf(tableName, path)) : undefined;
  const accepted = wanted.map((file): BatchFile => {
    const { id, path, data, modified } = file;
    return { id, path, data, modified, role: file === newerTable ? 'table' : role, isRoleChosen: true };
  });
  return { accepted, findings: [], mayBeTable: [] };
}

/** The highest is read first: a setup has a say in which sheet is the table, and the table in what a ZIP is. */
const readingRank = ({ role }: BatchFile): number => ['table', 'setup'].indexOf(role);

/** Reads dropped files, and remembers what it has read so that a new drop re-reads nothing. */
export class Intake {
  private readonly cache = new ReadCache();

  constructor(private readonly onProgress?: (fraction: number) => void) {}

  /** One bad file never costs the others: it becomes a finding. `loaded` is the table that the batch has so far. */
  async read(files: InputFile[], options: DropOptions = {}, loaded?: Table): Promise<Drop> {
    const tables = new Map<string, Table>();
    const readOnce = (file: InputFile): Promise<Table> => remembered(tables, file.id, () => readTable(file, options));
    const { role, tableName } = options;
    const {
      accepted: chosen,
      findings,
      mayBeTable,
    } = role ? asChosen(files, role, tableName) : await this.sort(files, tableName, readOnce, options.knownLogs ?? []);

    const drop: Drop = { accepted: [], findings, mayBeTable };
    const accepted = new Map<BatchFile, BatchFile[]>();
    const knownLogs = [...(options.knownLogs ?? [])];
    for (const file of chosen.toSorted((a, b) => readingRank(b) - readingRank(a))) {
      try {
        if (file.data.size === 0 && file.role !== 'config' && file.role !== 'data')
          throw new Refusal(finding('file-empty', {}));
        if (file.role === 'table') {
          const table = await readOnce(file);
          drop.table = options.sheet === undefined ? await onKnownSheet(file, table, knownLogs, loaded) : table;
        }
        const [kept, ...parts] = await this.readOther(file, drop.table ?? loaded);
        accepted.set(file, [kept, ...parts]);
        if (kept.role === 'setup') knownLogs.unshift(knownLogOf((await this.cache.source(kept)) as Setup));
      } catch (failure) {
        findings.push(...findingsOfFailure(failure, baseName(file.path)));
      }
    }
    const isHarmless = ({ file = '' }: Finding): boolean => drop.table !== undefined && isSideRole(roleByName(file));
    return {
      ...drop,
      accepted: chosen.flatMap((file) => accepted.get(file) ?? []),
      findings: findings.map((item) => (isHarmless(item) ? advisory(item) : item)),
    };
  }

  /** The dataset of the last download among the files. */
  async datasetOf(files: BatchFile[]): Promise<string | undefined> {
    return (await gatherDownloads(files, this.cache)).download?.ids?.datasetId;
  }

  isCrate(files: InputFile[]): Promise<boolean> {
    return isCrate(files, (zip) => this.cache.index(zip));
  }

  /** The read form of a batch's files. Whatever is no longer among them is forgotten. `newerCopy` is about to be merged. */
  async inputsOf(files: BatchFile[], table?: Table, newerCopy?: Table): Promise<BatchInputs> {
    const inputs = await gatherInputs(files, table, this.cache, newerCopy);
    this.cache.keepOnly(files);
    return inputs;
  }

  private async sort(
    files: InputFile[],
    tableName: string | undefined,
    table: (file: InputFile) => Promise<Table>,
    knownLogs: KnownLog[],
  ): Promise<Sorted> {
    const { sources, rest, findings: ofSources } = await takeSourceFolders(files, this.onProgress);
    const isKnownLog = async (file: InputFile): Promise<boolean> => {
      const read = knownLogs.length > 0 ? await table(file) : undefined;
      return knownLogs.some((log) => suitsTable(log, read));
    };
    const { chosen, findings, mayBeTable } = await sortDrop(rest, tableName, {
      document: (file) => this.cache.document(file),
      pins: readPins,
      isTable: async (file) => anyHasKey((await table(file)).columns) || isKnownLog(file),
      isKnownLog,
    });
    return { accepted: [...sources, ...chosen], findings: [...ofSources, ...findings], mayBeTable };
  }

  /** The file as the batch keeps it, and any that comes out of it. */
  private async readOther(file: BatchFile, table?: Table): Promise<[BatchFile, ...BatchFile[]]> {
    const { role, id, path } = file;
    if (role === 'setup') {
      const setup = await readSetup(await readTemplateFile(file));
      const details = setup.crateDetails === undefined ? [] : [new Blob([setup.crateDetails])];
      return [
        { ...file, data: sourceData(setup) },
        ...details.map((data) => ({ id: `${id} details`, path, data, role: 'crateDetails' as const })),
      ];
    }
    if (role === 'zip' || (isSourceRole(role) && file.isRoleChosen)) return [await this.readZip(file, table)];
    if (role === 'requirements') await readPins(file);
    else if (role !== 'table' && role !== 'data' && !isSourceRole(role)) await this.cache.document(file);
    return [file];
  }

  /** The ZIP as a source, where its index shows one, and else as data. */
  private async readZip(file: BatchFile, table?: Table): Promise<BatchFile> {
    const index = await this.cache.index(file);
    const found = file.isRoleChosen && file.role === 'zip' ? undefined : sourceIn(index);
    if (!found && isSourceRole(file.role)) throw new Refusal(finding('no-template-inside', {}));
    const source = await found?.read().catch((failure: unknown) => {
      if (!file.isRoleChosen && table && isNamedBy(table, index, [], found.role === 'download' ? [] : undefined))
        return undefined;
      throw failure;
    });
    if (found && source) {
      this.cache.keepSource(file, source);
      return { ...file, role: found.role, data: sourceData(source), otherwise: { role: 'zip', data: file.data } };
    }
    await this.cache.archive(file);
    return file;
  }
}
