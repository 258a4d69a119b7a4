// What is remembered of a dataset from week to week. This is a stored format: see docs/architecture.md.
import type { Rule } from '../../findings/fix';
import type { BaseTexts } from '../../table/edit';
import { areAlike, headingOf, headingsOf, type Table } from '../../table/table';
import { type SavedUpload, type UploadedRow, uploadOfOutlines } from './saved-upload';
import type { Source } from './source';

export const SETUP_FORMAT = 'smarttable-preflight/setup';
export const SETUP_VERSION = 2;

export interface SetupColumn {
  /** What the log calls it. A column that was added in the page has none. */
  heading?: string;
  label: string;
  key: string;
  /** Its display name in the file, when it was last known to mean what its key says. */
  fileLabel?: string;
  isDeleted?: boolean;
  /** An earlier copy of the log had it, and the last one did not. */
  isAbsent?: boolean;
}

/** What the user typed in one row. */
export interface TypedRow {
  /** The row as the log has it, by heading. */
  read: Record<string, string>;
  /** By mapping key. */
  typed: Record<string, string>;
  files: UploadedRow['files'];
}

/** The user's way of working with a log, which holds for its next sheet too. */
export interface Habits {
  columns: SetupColumn[];
  rules: Rule[];
}

export interface Setup extends Source, Habits {
  format: typeof SETUP_FORMAT;
  version: number;
  /** Tells the setups of a dataset's further logs from its first one. */
  log?: string;
  release?: string;
  baseTexts: BaseTexts;
  /** The sheet of the workbook on which the log was. */
  sheet?: string;
  typed: TypedRow[];
  uploads: SavedUpload[];
  /** The JSON of a crate-details.json. */
  crateDetails?: string;
}

export const setupHeadings = ({ columns }: Habits): string[] =>
  columns.flatMap(({ heading, isAbsent }) => (isAbsent ? [] : (heading ?? [])));

/** For another dataset, only the way of working with the log carries over. */
export function forOtherDataset(setup: Setup): Setup {
  return { ...setup, templates: [], samples: [], uploads: [], release: undefined, baseTexts: [] };
}

/** The headings of a table that was saved from the setup's. */
export const setupKeys = ({ columns }: Habits): string[] =>
  columns.filter(({ isDeleted, isAbsent }) => !isDeleted && !isAbsent).map(headingOf);

export const setupTitle = ({ name, log }: Pick<Setup, 'name' | 'log'>): string =>
  log === undefined ? name : `${name} (${log})`;

/** What a setup knows of its log. */
export interface KnownLog {
  sheet?: string;
  headings: string[];
  /** The headings of the tables that were saved from it. */
  keys?: string[];
}

export const knownLogOf = (setup: Habits & { sheet?: string }): KnownLog => ({
  sheet: setup.sheet,
  headings: setupHeadings(setup),
  keys: setupKeys(setup),
});

/** Whether the table has the headings of a setup's log, or those of a table that was saved from it. */
export function suitsTable({ headings, keys = [] }: KnownLog, table?: Table): boolean {
  return table !== undefined && [headings, keys].some((known) => areAlike(known, headingsOf(table)));
}

/** Version 1 could link any sample by its name, and did not say for which dataset a link was. */
export type RuleOfVersion1 = Rule | { kind: 'link'; sample?: undefined };

export function migratedRules(rules: RuleOfVersion1[], datasetId?: string): Rule[] {
  return rules.flatMap((rule): Rule[] => {
    if (rule.kind !== 'link') return [rule];
    return rule.sample ? [{ datasetId, ...rule }] : [];
  });
}

type SetupOfVersion1 = Omit<Setup, 'rules' | 'typed' | 'uploads'> & { rules: RuleOfVersion1[]; handedOut: string[] };

/** A stored setup of any version, in today's form. */
export function migratedSetup(stored: Setup | SetupOfVersion1): Setup {
  if (!('handedOut' in stored)) return stored;
  const { handedOut, rules, ...setup } = stored;
  const datasetId = setup.ids?.datasetId;
  return {
    ...setup,
    version: SETUP_VERSION,
    rules: migratedRules(rules, datasetId),
    typed: [],
    uploads: uploadOfOutlines(handedOut, 0, datasetId),
  };
}

export const setupFileName = (name: string): string => `${name.replace(/[^\p{L}\p{N}_-]+/gu, '_')}.setup.json`;
