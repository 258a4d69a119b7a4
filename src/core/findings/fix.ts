/** Which way an ambiguous value was read, so that others can be read the same way. */
export type AmbiguousReading = 'yearFirst' | 'monthFirst' | 'dayFirst' | 'thousands' | 'decimal';

/** What the user did to a whole table, in a form that can be done again to next week's rows. It is stored in setups. */
export type Rule =
  | {
      /** Mends the findings with this code in this column. */
      kind: 'fix';
      code: string;
      column?: string;
      fix: CellFix | { kind: 'removeRow' };
      /** The value that the fix was chosen for. */
      value?: string;
      /** Any other value gets its own fix, where it has just one. */
      takesOnlyFix?: boolean;
    }
  | { kind: 'completePaths' | 'fillMerged' }
  | { kind: 'fillDittos'; column: string }
  /** Find and replace, in the columns with these headings. `isWord`: it was never found inside a longer word or number. */
  | ({ kind: 'replace'; replacement: string; columns: string[]; isWord?: boolean } & Search)
  /** An invalid text that the user has typed over. */
  | { kind: 'correct'; column: string; from: string; to: string }
  | { kind: 'renameSample'; from: string; to: string }
  /** Gives the rows with this sample name its ID, in the dataset in which the user linked it. */
  | { kind: 'link'; sample: { name: string; id: string }; datasetId?: string }
  /** One row registers the sample with this name, and its other rows wait for the ID. */
  | { kind: 'registerOnce'; name: string }
  /** Splits the column `source` at `separators`, and sends each part to the column with that key in `targets`. */
  | { kind: 'parts'; source: string; separators: string; targets: string[] };

export interface Search {
  query: string;
  matchesCase: boolean;
  isWholeCell: boolean;
}

interface CellFix {
  kind: 'setCell';
  text: string;
  reading?: AmbiguousReading;
  /** The text after a number that it leaves out. Leaving out `times` says nothing of `million`. */
  drops?: string;
}

/** A one-click cure. It applies at the place of its finding. */
export type Fix =
  | CellFix
  | { kind: 'splitRow'; rows: string[][] }
  | { kind: 'setKey'; key: string }
  /** Says that the column's values are what this heading says. */
  | { kind: 'setLabel'; label: string }
  | { kind: 'addColumn'; key: string }
  /** Gives the row one more file. */
  | { kind: 'addFile'; path: string }
  | { kind: 'answer'; answer: { kind: 'program'; name: string; isIt: boolean } }
  | { kind: 'removeColumn' }
  | { kind: 'removeRow' }
  /** Says that what is here is right, against a newer copy of the table or against the cell's formatting. */
  | { kind: 'keep' }
  | { kind: 'setRelease'; release: string }
  | { kind: 'applyRule'; rule: Rule };

export type RuleOf<Kind extends Rule['kind']> = Extract<Rule, { kind: Kind }>;
