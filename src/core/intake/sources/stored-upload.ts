// This is a stored format: see docs/architecture.md.
import { areAlike } from '../../table/table';
import type { SavedUpload } from './saved-upload';

/** A saved upload as the browser keeps it. */
export interface StoredUpload extends Pick<SavedUpload, 'id' | 'savedAt' | 'datasetId'> {
  version: number;
  /** The headings of the log that it was made from. */
  headings: string[];
  /** The whole `SavedUpload` as JSON, which is parsed only for its own dataset. */
  json: Blob;
}

export const UPLOAD_VERSION = 1;

/** What the browser has kept of all uploads. The user's word on each is a record of its own. */
export interface UploadFacts {
  uploads: StoredUpload[];
  outcomes: Record<string, SavedUpload['outcome']>;
}

export function storedUpload(upload: SavedUpload, headings: string[]): StoredUpload {
  const { id, savedAt, datasetId } = upload;
  return { version: UPLOAD_VERSION, id, savedAt, datasetId, headings, json: new Blob([JSON.stringify(upload)]) };
}

/** Where either does not know its dataset, an upload goes with the logs that have its headings. */
export function belongsTo(upload: StoredUpload, datasetId: string | undefined, headings: string[]): boolean {
  const knowsDatasets = upload.datasetId !== undefined && datasetId !== undefined;
  return knowsDatasets ? upload.datasetId === datasetId : areAlike(upload.headings, headings);
}
