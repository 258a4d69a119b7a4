import { type Archive, emptyArchive, readArchive, withoutClashes } from '../archive/archive';
import { looseArchive } from '../archive/loose-files';
import { isNameEncoding, type NameEncoding } from '../archive/name-encoding';
import { isQuickToVerify, verify } from '../archive/verify';
import { isClutter } from '../files/clutter';
import { baseName, type BatchFile, type InputFile, isSideRole } from '../files/input-file';
import { advisory, finding, type Finding, findingOfFailure, findingsOfFailure, Refusal } from '../findings/finding';
import { readTable } from '../table/read-table';
import type { ReadOptions, Table } from '../table/table';
import { type Pins, readPins } from '../template/pins';
import type { TemplateFiles } from '../template/template';
import { readTemplateFile, type TemplateFile } from '../template/template-file';
import { betterNameEncoding } from './choose-name-encoding';
import { roleByName } from './recognise';
import { sortDrop } from './sort-drop';

export interface BatchInputs {
  files: BatchFile[];
  archives: Archive[];
  templateFiles: TemplateFiles;
  pins?: Pins;
}

export interface DropOptions extends ReadOptions {
  /** The batch has a table already, so a spreadsheet without keys is data. */
  hasTable?: boolean;
  /** Every file is data, whatever it looks like. */
  isAllData?: boolean;
}

export interface Drop {
  /** Files that were read without fault. Only `zip` and `data` can come more than once. */
  accepted: BatchFile[];
  table?: Table;
  /** Why each of the other files was not taken. */
  findings: Finding[];
}

async function remembered<Value>(cache: Map<string, Value>, id: string, read: () => Promise<Value>): Promise<Value> {
  const value = cache.get(id) ?? (await read());
  cache.set(id, value);
  return value;
}

/** A ZIP that was read once, and has since been moved or changed. The batch stays open, so that it can be replaced. */
function lostArchive({ path }: InputFile, failure: unknown): Archive {
  return {
    ...emptyArchive(baseName(path)),
    damage: findingOfFailure(failure, baseName(path)),
  };
}

/** Reads dropped files, and remembers what it has read so that a new drop re-reads nothing. */
export class Intake {
  private readonly archives = new Map<string, Archive>();
  private readonly documents = new Map<string, TemplateFile>();

  /** One bad file never costs the others: it becomes a finding. */
  async read(files: InputFile[], options: DropOptions = {}): Promise<Drop> {
    if (options.isAllData)
      return {
        accepted: files.flatMap((file) => (isClutter(file.path) ? [] : { ...file, role: 'data' as const })),
        findings: [],
      };
    const tables = new Map<string, Table>();
    const table = (file: InputFile): Promise<Table> => remembered(tables, file.id, () => readTable(file, options));
    const { chosen, findings } = await sortDrop(files, options.hasTable ?? false, {
      document: (file) => this.document(file),
      pins: readPins,
      hasKeys: async (file) => (await table(file)).columns.some(({ key }) => key !== ''),
    });

    const drop: Drop = { accepted: [], findings };
    for (const file of chosen) {
      try {
        if (file.data.size === 0 && file.role !== 'config' && file.role !== 'data')
          throw new Refusal(finding('file-empty', {}));
        if (file.role === 'table') drop.table = await table(file);
        else if (file.role === 'zip') await this.archive(file);
        else if (file.role !== 'data' && file.role !== 'requirements') await this.document(file);
        drop.accepted.push(file);
      } catch (failure) {
        findings.push(...findingsOfFailure(failure, baseName(file.path)));
      }
    }
    const isHarmless = ({ file = '' }: Finding): boolean => drop.table !== undefined && isSideRole(roleByName(file));
    return { ...drop, findings: findings.map((item) => (isHarmless(item) ? advisory(item) : item)) };
  }

  /** The read form of a batch's files. Whatever is no longer among them is forgotten. */
  async inputsOf(files: BatchFile[], table?: Table): Promise<BatchInputs> {
    const inputs: BatchInputs = { files, archives: [], templateFiles: {} };
    for (const file of files) {
      if (file.role === 'zip')
        inputs.archives.push(
          await this.archiveFor(file, table).catch((failure: unknown) => lostArchive(file, failure)),
        );
      else if (file.role === 'requirements') inputs.pins = await readPins(file);
      else if (file.role !== 'table' && file.role !== 'data' && file.role !== 'crateDetails')
        inputs.templateFiles[file.role] = await this.document(file);
    }
    const loose = looseArchive(
      files.filter(({ role }) => role === 'data'),
      inputs.archives,
    );
    inputs.archives = withoutClashes([...inputs.archives, ...loose]);
    const ids = new Set(files.map(({ id }) => id));
    for (const cache of [this.archives, this.documents])
      for (const key of cache.keys()) if (!ids.has(key.split('\0')[0] ?? '')) cache.delete(key);
    return inputs;
  }

  /** With its names in the encoding that the user chose, or else that the table's paths call for. */
  private async archiveFor(file: BatchFile, table?: Table): Promise<Archive> {
    if (isNameEncoding(file.nameEncoding)) return this.archive(file, file.nameEncoding);
    const archive = await this.archive(file);
    const better = table && betterNameEncoding(archive, table);
    return better ? this.archive(file, better) : archive;
  }

  private archive(file: InputFile, nameEncoding?: NameEncoding): Promise<Archive> {
    return remembered(this.archives, `${file.id}\0${nameEncoding ?? ''}`, async () => {
      const archive = await readArchive(file, nameEncoding);
      if (isQuickToVerify(archive)) await verify(archive);
      if (archive.damage) throw new Refusal(archive.damage);
      return archive;
    });
  }

  private document(file: InputFile): Promise<TemplateFile> {
    return remembered(this.documents, file.id, () => readTemplateFile(file));
  }
}
