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
  /** Find and replace, in the columns with these headings. `isWord`: it was never found inside a longer word or number. */
  | ({ kind: 'replace'; replacement: string; columns: string[]; isWord?: boolean } & Search)
  | { kind: 'renameSample'; from: string; to: string }
  /** Gives the rows of a new sample its ID or, with no `sample`, those of every sample that RDE knows by name. */
  | { kind: 'link'; sample?: { name: string; id: string } }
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

/** Why a row is left out of the upload. `waiting`: until its new sample has been registered by another row. */
export type LeftOut = 'registered' | 'handedOut' | 'waiting';

/** A one-click cure. It applies at the place of its finding. */
export type Fix =
  | CellFix
  | { kind: 'splitRow'; rows: string[][] }
  | { kind: 'setKey'; key: string }
  | { kind: 'addColumn'; key: string }
  | { kind: 'removeColumn' }
  | { kind: 'removeRow' }
  /** Settles a conflict with a newer copy of the table in favour of what is here. */
  | { kind: 'keep' }
  | { kind: 'setRelease'; release: string }
  | { kind: 'applyRule'; rule: Rule }
  | { kind: 'leaveOut'; rows: LeftOut };

export type RuleOf<Kind extends Rule['kind']> = Extract<Rule, { kind: Kind }>;
