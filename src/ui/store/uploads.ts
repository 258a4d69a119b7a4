import type { SavedUpload } from '../../core/intake/sources/saved-upload';
import type { StoredUpload, UploadFacts } from '../../core/intake/sources/stored-upload';
import { distinctById } from '../../core/text/named';
import { putOutcome, putUpload, readUploadFacts } from './autosave/saved-uploads';
import { useBatch } from './batch';
import { type Session, useSession } from './session';
import { newId } from './snapshot';
import { bridge } from './worker';

/** What this tab has saved or been told, and the browser could not store. */
const unstored: UploadFacts = { uploads: [], outcomes: {} };

/** Gives the worker the uploads that any tab has saved. For a task whose turn it is. */
export async function takeInUploads(): Promise<void> {
  const stored = await readUploadFacts().catch(() => undefined);
  const uploadFacts = {
    uploads: distinctById([...(stored?.uploads ?? []), ...unstored.uploads]),
    outcomes: { ...stored?.outcomes, ...unstored.outcomes },
  };
  useSession.setState({ uploadFacts });
  const { draft, visibleRows } = useBatch.getState();
  const checked = await bridge.ask((api) => api.setUploads(uploadFacts, visibleRows));
  // An edit that has been made meanwhile brings its own overview.
  const now = useBatch.getState();
  if (checked && now.overview && now.draft === draft) useBatch.setState(checked);
}

export const refreshUploads = (): Promise<void> => bridge.inTurn(takeInUploads);

/** Another tab may have saved upload files since the user was last here. */
export function startWatchingUploads(): void {
  addEventListener('focus', () => {
    if (useBatch.getState().overview) refreshUploads().catch(() => undefined);
  });
}

export async function keepUpload(upload: StoredUpload): Promise<void> {
  await putUpload(upload).catch(() => unstored.uploads.push(upload));
}

/** The uploads that were saved from the batch as it still is. Saving their files again makes no further upload. */
export function uploadsJustSaved(): NonNullable<Session['justSaved']>['uploads'] {
  const { draft, files } = useBatch.getState();
  const { justSaved, uploadFacts } = useSession.getState();
  const uploads = justSaved?.draft === draft && justSaved.files === files ? justSaved.uploads : [];
  return uploads.filter(({ id }) => uploadFacts.outcomes[id] === undefined);
}

/** Takes note that the user is saving one of the upload files. */
export function noteUpload(validOnly: boolean, at: number): Promise<void> {
  return bridge.inTurn(async () => {
    const { draft, files } = useBatch.getState();
    const earlier = uploadsJustSaved();
    const upload = earlier.find((each) => each.validOnly === validOnly && each.at === at) ?? {
      id: newId(),
      savedAt: Date.now(),
      validOnly,
      at,
    };
    await keepUpload(await bridge.ask((api) => api.recordUpload(upload.id, upload.savedAt, validOnly, at)));
    useSession.setState({ justSaved: { draft, files, uploads: distinctById([...earlier, upload]) } });
    await takeInUploads();
  });
}

export async function tellOutcome(id: string, outcome: SavedUpload['outcome']): Promise<void> {
  await putOutcome({ id, outcome }).catch(() => (unstored.outcomes[id] = outcome));
  await refreshUploads();
}
