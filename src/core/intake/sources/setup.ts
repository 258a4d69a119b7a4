// What is remembered of a dataset from week to week. This is a stored format: see docs/architecture.md.
import type { Rule } from '../../findings/fix';
import type { BaseTexts } from '../../table/edit';
import { areAlike, headingOf, headingsOf, type Table } from '../../table/table';
import type { Source } from './source';

export const SETUP_FORMAT = 'smarttable-preflight/setup';
export const SETUP_VERSION = 1;

export interface SetupColumn {
  /** What the log calls it. A column that was added in the page has none. */
  heading?: string;
  label: string;
  key: string;
  isDeleted?: boolean;
  /** An earlier copy of the log had it, and the last one did not. */
  isAbsent?: boolean;
}

export interface Setup extends Source {
  format: typeof SETUP_FORMAT;
  version: number;
  /** Tells the setups of a dataset's further logs from its first one. */
  log?: string;
  release?: string;
  baseTexts: BaseTexts;
  /** The sheet of the workbook on which the log was. */
  sheet?: string;
  columns: SetupColumn[];
  rules: Rule[];
  handedOut: string[];
  /** The JSON of a crate-details.json. */
  crateDetails?: string;
}

export const setupHeadings = ({ columns }: Setup): string[] =>
  columns.flatMap(({ heading, isAbsent }) => (isAbsent ? [] : (heading ?? [])));

/** For another dataset, only the way of working with the log carries over. */
export function forOtherDataset(setup: Setup): Setup {
  const rules = setup.rules.filter((rule) => rule.kind !== 'link' || !rule.sample);
  return { ...setup, rules, templates: [], samples: [], handedOut: [], release: undefined, baseTexts: [] };
}

/** The headings of a table that was saved from the setup's. */
export const setupKeys = ({ columns }: Setup): string[] =>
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

export const knownLogOf = (setup: Setup): KnownLog => ({
  sheet: setup.sheet,
  headings: setupHeadings(setup),
  keys: setupKeys(setup),
});

/** Whether the table has the headings of a setup's log, or those of a table that was saved from it. */
export function suitsTable({ headings, keys = [] }: KnownLog, table?: Table): boolean {
  return table !== undefined && [headings, keys].some((known) => areAlike(known, headingsOf(table)));
}

export const hasSameHeadings = (headings: string[], table?: Table): boolean =>
  table !== undefined && JSON.stringify(headings.toSorted()) === JSON.stringify(headingsOf(table).toSorted());
