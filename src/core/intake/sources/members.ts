import type { ArchiveFile } from '../../archive/archive';
import { EntryReader } from '../../archive/entry-reader';
import type { InputFile } from '../../files/input-file';
import { enforceLimit, findingOfFailure, isLoadFailure, Refusal } from '../../findings/refusal';
import { fromPlain, type Json, toPlain } from '../../json/value';
import { readTemplateFile, type TemplateFile } from '../../template/template-file';
import { toBase64 } from '../../text/base64';
import { decodeAs, decodeStrictly } from '../../text/encoding';
import type { KeptFile } from './source';

/** Fewer files are not worth loading another inflater for. */
const FEWEST_TOGETHER = 200;

/** A file of a dropped folder, in the form of a ZIP's. */
export const memberOf = (source: InputFile): ArchiveFile => ({ path: source.path, size: source.data.size, source });

/** Reads the few small files that matter in a ZIP or a folder. */
export class MemberReader {
  private unpacked = 0;
  private keptBytes = 0;
  private ahead = new Map<ArchiveFile, Uint8Array>();

  private constructor(private readonly entries: EntryReader) {}

  static async create(): Promise<MemberReader> {
    return new MemberReader(await EntryReader.create());
  }

  /** They hold only until the next file is read. */
  private bytes(file: ArchiveFile): Uint8Array | Promise<Uint8Array> {
    enforceLimit('templateBytes', file.size, { file: file.path });
    enforceLimit('sourceBytes', (this.unpacked += file.size));
    return this.ahead.get(file) ?? this.entries.readWhole(file);
  }

  /** Makes these files, which are to be read next, quicker to read. It changes no result. */
  async unpackAhead(files: ArchiveFile[]): Promise<void> {
    if (files.filter(({ packing }) => packing).length < FEWEST_TOGETHER) return;
    const { unpackTogether } = await import('../../archive/unpack-together');
    this.ahead = await unpackTogether(files, this.entries);
  }

  countKept(bytes: number): void {
    enforceLimit('keptBytes', (this.keptBytes += bytes));
  }

  /** Throws a Refusal that names the file by its whole path, where it does not parse. */
  async document(file: ArchiveFile): Promise<TemplateFile> {
    try {
      return await readTemplateFile({
        id: file.path,
        path: file.path,
        data: new Blob([(await this.bytes(file)).slice()]),
      });
    } catch (failure) {
      if (isLoadFailure(failure)) throw failure;
      throw new Refusal({ ...findingOfFailure(failure), file: file.path });
    }
  }

  /** Several times quicker than `document`, for thousands of files. It keeps no number's spelling. */
  async plain(file: ArchiveFile): Promise<unknown> {
    const text = decodeStrictly(await this.bytes(file), 'utf-8') ?? '';
    try {
      return JSON.parse(text);
    } catch {
      return toPlain((await this.document(file)).value);
    }
  }

  async json(file: ArchiveFile): Promise<Json> {
    return fromPlain(await this.plain(file));
  }

  async text(file: ArchiveFile): Promise<string> {
    this.countKept(file.size);
    return decodeAs(await this.bytes(file), 'utf-8');
  }

  async base64(file: ArchiveFile): Promise<string> {
    this.countKept(file.size);
    return toBase64(await this.bytes(file));
  }

  async kept(role: KeptFile['role'], file: ArchiveFile): Promise<KeptFile> {
    return { role, path: file.path, base64: await this.base64(file) };
  }
}
