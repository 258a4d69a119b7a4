import { stemOf } from '../files/input-file';
import { beginningsOf } from './evidence';
import { hasChecksums, type KnownEntry } from './known-entry';
import type { KnownFile, Measurement } from './measurement';

type Lists = Map<string, KnownEntry[]>;

export const contentsKey = ({ size, crc }: KnownFile): string => `${size ?? ''} ${crc ?? ''}`;

const isTelling = ({ size, crc }: KnownFile): boolean => crc !== undefined && size !== 0;

/** `scan.1.xy`, `scan.1` and `scan` can be one file, as cells name it with and without its extension. */
const fileNameKey = ({ name }: KnownFile): string => name.split('.', 1)[0] || stemOf(name);

export const shortest = (...lists: KnownEntry[][]): KnownEntry[] =>
  lists.reduce((best, list) => (list.length < best.length ? list : best));

/**
 * Narrows the entries down to those that could be a row's, so that no row is held against all of them.
 * Each list has every entry that fits, oldest first, and may have others.
 */
export class EntryIndex {
  private readonly lists = new Map<string, Lists>();
  private readonly withoutChecksums: KnownEntry[];
  private readonly withoutFiles: KnownEntry[];
  private readonly hidesMeta: boolean;

  constructor(readonly all: KnownEntry[]) {
    this.withoutChecksums = all.filter((entry) => !hasChecksums(entry));
    this.withoutFiles = all.filter(({ files }) => files.length === 0);
    this.hidesMeta = all.some(({ hidesMeta }) => hidesMeta);
  }

  withName({ name }: Measurement): KnownEntry[] {
    return this.under('name', name, (entry) => [entry.name, ...beginningsOf(entry.name)]);
  }

  withContentsOf(file: KnownFile): KnownEntry[] {
    return this.under('contents', contentsKey(file), ({ files }) => files.filter(isTelling).map(contentsKey));
  }

  withContents({ files }: Measurement): KnownEntry[] {
    const telling = files.filter(({ size }) => size !== 0);
    return telling.length > 0 ? shortest(...telling.map((file) => this.withContentsOf(file))) : [];
  }

  withFileName(file: KnownFile): KnownEntry[] {
    return this.under('file', fileNameKey(file), ({ files }) => files.map(fileNameKey));
  }

  /** Those whose contents cannot be compared with the row's. */
  incomparableWith(row: Measurement): KnownEntry[] {
    const [first] = row.files;
    if (hasChecksums(row) && first?.size !== 0) return this.withoutChecksums;
    return this.all;
  }

  withFileNames({ files: [first] }: Measurement): KnownEntry[] {
    return first && this.withoutFiles.length === 0 ? this.withFileName(first) : this.all;
  }

  withValues({ values }: Measurement): KnownEntry[] {
    const isPlain = (key: string): boolean =>
      (key.startsWith('custom/') && !key.endsWith('Id')) || (key.startsWith('meta/') && !this.hidesMeta);
    const keys = [...values.keys()].filter(isPlain);
    const joined = (textOf: (key: string) => string | undefined): string => keys.map(textOf).join('\0');
    return this.under(
      `values ${keys.join()}`,
      joined((key) => values.get(key)),
      (entry) => [joined((key) => entry.values[key])],
    );
  }

  withWritten({ written }: Measurement): KnownEntry[] {
    return written ? this.under('written', written, (entry) => (entry.written ? [entry.written] : [])) : [];
  }

  /** Each kind of list is made when it is first asked for. */
  private under(kind: string, key: string, keysOf: (entry: KnownEntry) => string[]): KnownEntry[] {
    let lists = this.lists.get(kind);
    if (!lists) {
      lists = new Map();
      this.lists.set(kind, lists);
      for (const entry of this.all) {
        for (const own of keysOf(entry)) {
          const list = lists.get(own);
          if (!list) lists.set(own, [entry]);
          else if (list.at(-1) !== entry) list.push(entry);
        }
      }
    }
    return lists.get(key) ?? [];
  }
}
