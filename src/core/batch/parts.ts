import type { Archive } from '../archive/archive';
import type { Finding } from '../findings/finding';
import type { BatchInputs } from '../intake/inputs';
import type { SavedUpload } from '../intake/sources/saved-upload';
import type { Plan } from '../mapping/plan';
import type { Comparer, Comparison } from '../past/comparison';
import type { Past } from '../past/past';
import type { Draft } from '../table/edit';
import type { Table } from '../table/table';
import type { InvoiceRules } from './check-invoice';
import type { Ledger } from './ledger';
import type { Patterns } from './pattern-guard';
import type { KnownSamples } from './sample-index';

export interface BatchParts {
  inputs: BatchInputs;
  draft: Draft;
  /** The draft's table, with its derived cells. */
  table?: Table;
  archives: Archive[];
  plan: Plan;
  rules: InvoiceRules;
  ledger: Ledger;
  acknowledged: string[];
  past: Past;
  comparer: Comparer;
  comparison: Comparison;
  knownSamples: KnownSamples;
  /** The upload files that were saved for the dataset, whatever came of them. */
  uploads: SavedUpload[];
  /** Registered rows stay in the upload. */
  keepsRegistered: boolean;
  patterns: Patterns;
  templateFindings: Finding[];
  archiveFindings: Finding[];
  /** What there is to say of the template's release itself. */
  versionFindings: Finding[];
  /** Problems of the template's files that play no part in an upload. */
  sideFindings: Finding[];
}
