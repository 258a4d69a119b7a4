// Each upload, and the user's word on it, is a record of its own, which no save of a batch rewrites.
import type { SavedUpload } from '../../../core/intake/sources/saved-upload';
import { type StoredUpload, UPLOAD_VERSION, type UploadFacts } from '../../../core/intake/sources/stored-upload';
import { putRecord, readRecords, transact } from './database';

const UPLOADS = 'upload:';
const OUTCOMES = 'outcome:';

interface StoredOutcome {
  id: string;
  outcome: SavedUpload['outcome'];
}

export const putUpload = (upload: StoredUpload): Promise<unknown> => putRecord(UPLOADS + upload.id, upload);
export const putOutcome = (said: StoredOutcome): Promise<unknown> => putRecord(OUTCOMES + said.id, said);

export const readUploadFacts = (): Promise<UploadFacts> =>
  transact('readonly', async (store) => {
    const uploads = await readRecords<StoredUpload>(store, UPLOADS);
    const outcomes = await readRecords<StoredOutcome>(store, OUTCOMES);
    return {
      uploads: uploads.filter(({ version }) => version <= UPLOAD_VERSION),
      outcomes: Object.fromEntries(outcomes.map(({ id, outcome }) => [id, outcome])),
    };
  });

export async function removeUploads(
  store: IDBObjectStore,
  isUnwanted: (upload: StoredUpload) => boolean,
): Promise<void> {
  for (const upload of await readRecords<StoredUpload>(store, UPLOADS))
    for (const prefix of isUnwanted(upload) ? [UPLOADS, OUTCOMES] : []) store.delete(prefix + upload.id);
}
