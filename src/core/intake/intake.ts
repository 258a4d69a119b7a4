import { readArchive, type Archive } from '../archive/archive';
import { isDiscarded } from '../archive/entry-name';
import { verified } from '../archive/verify';
import type { BatchInputs } from '../batch';
import { finding, findingOfFailure, Refusal, type Finding } from '../findings/finding';
import { readTable } from '../table/read-table';
import type { ReadOptions, Table } from '../table/table';
import { readTemplateFile, type TemplateFile } from '../template/template-file';
import { baseName, type BatchFile, type InputFile } from './input-file';
import { PLAIN_TABLE_RANK, recognise } from './recognise';

export interface Drop {
  /** Files that were read without fault, at most one of each role but `zip`. */
  accepted: BatchFile[];
  table?: Table;
  /** Why each of the other files was not taken. */
  findings: Finding[];
}

type Candidate = BatchFile & { rank: number };

/** What an earlier run of the toolkit left in a `data/` folder. */
const TOOLKIT_OUTPUT =
  /(^|\/)data\/(divided|temp|raw|nonshared_raw|meta|structured|logs|(main|other)_image|thumbnail)\//;

/** Beside a SmartTable, other spreadsheets are just files. */
function likeliestTables(rivals: Candidate[], findings: Finding[]): Candidate[] {
  const plain = rivals.filter(({ rank }) => rank === PLAIN_TABLE_RANK);
  if (plain.length === rivals.length) return rivals;
  findings.push(...plain.map(({ path }) => finding('file-unrecognised', {}, { file: path })));
  return rivals.filter(({ rank }) => rank !== PLAIN_TABLE_RANK);
}

/** Reads dropped files, and remembers what it has read so that a new drop re-reads nothing. */
export class Intake {
  private readonly archives = new Map<string, Archive>();
  private readonly templateFiles = new Map<string, TemplateFile>();

  /** One bad file never costs the others: it becomes a finding. */
  async read(files: InputFile[], options: ReadOptions = {}): Promise<Drop> {
    const drop: Drop = { accepted: [], findings: [] };
    const attempt = async (file: InputFile, step: () => Promise<unknown>): Promise<void> => {
      await step().catch((failure: unknown) => drop.findings.push(findingOfFailure(failure, baseName(file.path))));
    };

    const candidates: Candidate[] = [];
    for (const file of files.filter(({ path }) => !isDiscarded(path) && !TOOLKIT_OUTPUT.test(path))) {
      await attempt(file, async () => {
        const recognised = await recognise(file, async (json) => (await this.templateFile(json)).value);
        if (recognised) candidates.push({ ...file, ...recognised });
        else drop.findings.push(finding('file-unrecognised', {}, { file: file.path }));
      });
    }
    for (const { id, path, data, role } of await this.choose(candidates, drop.findings)) {
      const file = { id, path, data, role };
      await attempt(file, async () => {
        if (data.size === 0 && role !== 'config') throw new Refusal(finding('file-empty', {}));
        if (role === 'table') drop.table = await readTable(file, options);
        else await (role === 'zip' ? this.archive(file) : this.templateFile(file));
        drop.accepted.push(file);
      });
    }
    return drop;
  }

  /** The read form of a batch's files. Whatever is no longer among them is forgotten. */
  async inputsOf(files: BatchFile[]): Promise<BatchInputs> {
    const inputs: BatchInputs = { files, archives: [], templateFiles: {} };
    for (const file of files) {
      if (file.role === 'zip') inputs.archives.push(await this.archive(file));
      else if (file.role !== 'table') inputs.templateFiles[file.role] = await this.templateFile(file);
    }
    for (const cache of [this.archives, this.templateFiles]) {
      for (const id of cache.keys()) if (!files.some((file) => file.id === id)) cache.delete(id);
    }
    return inputs;
  }

  private async choose(candidates: Candidate[], findings: Finding[]): Promise<Candidate[]> {
    const chosen: Candidate[] = [];
    for (const role of new Set(candidates.map((candidate) => candidate.role))) {
      const rivals = candidates.filter((candidate) => candidate.role === role).sort((a, b) => b.rank - a.rank);
      const [best, ...others] = role === 'table' ? likeliestTables(rivals, findings) : rivals;
      if (!best) continue;
      if (role === 'zip') chosen.push(...rivals);
      else if (role === 'table' && others.length > 0)
        findings.push(finding('two-tables', { names: [best, ...others].map(({ path }) => path).join(', ') }));
      else {
        chosen.push(best);
        for (const other of others) {
          if (!(await this.isSameText(best, other)))
            findings.push(finding('file-superseded', { used: best.path }, { file: other.path }));
        }
      }
    }
    return chosen;
  }

  private async isSameText(first: InputFile, second: InputFile): Promise<boolean> {
    const [a, b] = await Promise.all([first, second].map((file) => this.templateFile(file).catch(() => undefined)));
    return a?.text === b?.text;
  }

  private async archive(file: InputFile): Promise<Archive> {
    const archive = this.archives.get(file.id) ?? (await verified(await readArchive(file)));
    this.archives.set(file.id, archive);
    return archive;
  }

  private async templateFile(file: InputFile): Promise<TemplateFile> {
    const read = this.templateFiles.get(file.id) ?? (await readTemplateFile(file));
    this.templateFiles.set(file.id, read);
    return read;
  }
}
