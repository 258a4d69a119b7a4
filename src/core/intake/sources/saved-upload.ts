// This is a stored format: see docs/architecture.md.
import type { EntryFile } from './source';

/** One row, as it was in upload files. */
export interface UploadedRow {
  name: string;
  /** In the order of the upload's keys. */
  values: string[];
  /** A file that was not at hand has only its name. */
  files: (Pick<EntryFile, 'name'> & Partial<EntryFile> & { path?: string })[];
  /** The row's cells before anything was derived from them, where something was. */
  written?: string;
}

/** Upload files that the user has saved. */
export interface SavedUpload {
  id: string;
  savedAt: number;
  datasetId?: string;
  /** The downloads that were at hand by then. None of their entries can come from this upload. */
  downloads: string[];
  /** What the user has said of it. */
  outcome?: 'wentThrough' | 'failed';
  /** The values that RDE's form was to have, by mapping key. */
  form: Record<string, string>;
  keys: string[];
  rows: UploadedRow[];
}

/** Earlier releases kept of each uploaded row only its name, a line break and its first file's stem, before a tab. */
export function uploadOfOutlines(outlines: string[], savedAt: number, datasetId?: string): SavedUpload[] {
  const rows = outlines.map((outline): UploadedRow => {
    const [name = '', stem] = outline.replace(/\t\w*$/, '').split('\n');
    return { name, values: [], files: stem === undefined ? [] : [{ name: stem }] };
  });
  const id = `outlines ${savedAt} ${rows.length} ${outlines.at(-1) ?? ''}`;
  return rows.length > 0 ? [{ id, savedAt, datasetId, downloads: [], form: {}, keys: [], rows }] : [];
}
