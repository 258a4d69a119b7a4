import type { ArchiveFile } from '../archive/archive';
import type { TileFile } from '../mapping/tile';

/** Which of the data files the rows use. */
export class FileUses {
  /** For each file that an uploaded row uses, by how many cells. */
  readonly uploaded = new Map<ArchiveFile, number>();
  private readonly leftOut = new Map<ArchiveFile, number>();

  count(files: TileFile[], isLeftOut: boolean, step: 1 | -1): void {
    const counts = isLeftOut ? this.leftOut : this.uploaded;
    for (const { source } of files) {
      if (!source) continue;
      const uses = (counts.get(source) ?? 0) + step;
      if (uses > 0) counts.set(source, uses);
      else counts.delete(source);
    }
  }

  /** Whether only rows that are left out use the file. */
  isLeftOut(file: ArchiveFile): boolean {
    return this.leftOut.has(file) && !this.uploaded.has(file);
  }

  get usedCount(): number {
    return this.uploaded.size + [...this.leftOut.keys()].filter((file) => this.isLeftOut(file)).length;
  }

  isUnused(file: ArchiveFile): boolean {
    return !this.uploaded.has(file) && !this.leftOut.has(file);
  }
}
