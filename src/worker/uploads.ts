import type { BatchInputs } from '../core/intake/inputs';
import { remembered } from '../core/intake/read-cache';
import type { SavedUpload } from '../core/intake/sources/saved-upload';
import { belongsTo, type StoredUpload, type UploadFacts } from '../core/intake/sources/stored-upload';
import { headingsOf, type Table } from '../core/table/table';

/** The uploads that the page has stored, each parsed when a batch first needs it. */
export class Uploads {
  private facts: UploadFacts = { uploads: [], outcomes: {} };
  private readonly parsed = new Map<string, SavedUpload>();

  /** Answers whether they differ from those before. */
  take(facts: UploadFacts): boolean {
    const outline = ({ uploads, outcomes }: UploadFacts): string => JSON.stringify([uploads.map(stateOf), outcomes]);
    const hasChanged = outline(facts) !== outline(this.facts);
    this.facts = facts;
    return hasChanged;
  }

  async of({ datasetId, sources }: BatchInputs, table?: Table): Promise<SavedUpload[]> {
    const { uploads, outcomes } = this.facts;
    const own = uploads.filter((upload) => belongsTo(upload, datasetId, table ? headingsOf(table) : []));
    const all = [...(sources.setup?.uploads ?? []), ...(await Promise.all(own.map((upload) => this.parse(upload))))];
    return all.map((upload) => ({ ...upload, outcome: outcomes[upload.id] }));
  }

  private parse(upload: StoredUpload): Promise<SavedUpload> {
    return remembered(this.parsed, stateOf(upload), async () => JSON.parse(await upload.json.text()) as SavedUpload);
  }
}

/** An upload is stored again once its loose files have their checksums, and is then longer. */
const stateOf = ({ id, json }: StoredUpload): string => `${id} ${json.size}`;
