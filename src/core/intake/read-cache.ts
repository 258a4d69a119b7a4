import { type Archive, type ArchiveFile, readArchive } from '../archive/archive';
import { looseFileOf } from '../archive/loose-files';
import type { NameEncoding } from '../archive/name-encoding';
import { areQuickToRead, verify } from '../archive/verify';
import type { InputFile } from '../files/input-file';
import { Refusal } from '../findings/refusal';
import { readTemplateFile, type TemplateFile } from '../template/template-file';
import { parseSource, type Source } from './sources/source';

export async function remembered<Value>(
  cache: Map<string, Value>,
  id: string,
  read: () => Promise<Value>,
): Promise<Value> {
  const value = cache.get(id) ?? (await read());
  cache.set(id, value);
  return value;
}

/** What has been read of each file, under its ID and, after a NUL, the way in which it was read. */
export class ReadCache {
  private readonly archives = new Map<string, Archive>();
  private readonly documents = new Map<string, TemplateFile>();
  private readonly sources = new Map<string, Source>();
  private readonly looseFiles = new Map<string, ArchiveFile>();

  /** The same object each time, so that its checksum is worked out once. */
  loose(file: InputFile): ArchiveFile {
    const known = this.looseFiles.get(file.id) ?? looseFileOf(file);
    this.looseFiles.set(file.id, known);
    return known;
  }

  index(file: InputFile, nameEncoding?: NameEncoding): Promise<Archive> {
    return remembered(this.archives, `${file.id}\0${nameEncoding ?? ''}`, () => readArchive(file, nameEncoding));
  }

  /** A ZIP of data. A small one is tested at once, and refused if it is damaged. */
  async archive(file: InputFile, nameEncoding?: NameEncoding): Promise<Archive> {
    const archive = await this.index(file, nameEncoding);
    if (!areQuickToRead(archive.files)) return archive;
    await verify(archive);
    if (archive.damage) throw new Refusal(archive.damage);
    return archive;
  }

  document(file: InputFile): Promise<TemplateFile> {
    return remembered(this.documents, file.id, () => readTemplateFile(file));
  }

  source(file: InputFile): Promise<Source> {
    return remembered(this.sources, file.id, () => parseSource(file.data));
  }

  /** Spares parsing again what has just been made. */
  keepSource({ id }: InputFile, source: Source): void {
    this.sources.set(id, source);
  }

  keepOnly(files: InputFile[]): void {
    const ids = new Set(files.map(({ id }) => id));
    for (const cache of [this.archives, this.documents, this.sources, this.looseFiles])
      for (const key of cache.keys()) if (!ids.has(key.split('\0')[0] ?? '')) cache.delete(key);
  }
}
