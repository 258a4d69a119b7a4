export interface WrittenFile {
  path: string;
  size: number;
  /** Absent for a file that is compressed in a way that cannot be unpacked here. */
  sha256?: string;
}

/** A description of the output, written into it last. */
export interface Manifest {
  extraFolders: string[];
  /** `number` is 0 for the table's own tile. */
  addTile: (folder: string, name: string, number: number) => void;
  parts: (files: WrittenFile[]) => Iterable<string>;
}
