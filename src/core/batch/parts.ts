import type { Archive } from '../archive/archive';
import type { Finding } from '../findings/finding';
import type { BatchInputs } from '../intake/inputs';
import type { Plan } from '../mapping/plan';
import type { Table } from '../table/table';
import type { InvoiceRules } from './check-invoice';
import { Ledger } from './ledger';
import { Patterns } from './pattern-guard';
import type { Proof } from '../past/proof';

export interface BatchParts {
  inputs: BatchInputs;
  table?: Table;
  archives: Archive[];
  plan: Plan;
  rules: InvoiceRules;
  ledger: Ledger;
  acknowledged: string[];
  /** What a download and earlier upload files say of the rows, where there are any. */
  proof?: Proof;
  patterns: Patterns;
  templateFindings: Finding[];
  archiveFindings: Finding[];
  /** What there is to say of the template's release itself. */
  versionFindings: Finding[];
  /** Problems of the template's files that play no part in an upload. */
  sideFindings: Finding[];
}
