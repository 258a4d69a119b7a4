// What is remembered of a dataset from week to week. This is a stored format: see docs/architecture.md.
import type { Rule } from '../../findings/fix';
import type { BaseTexts } from '../../table/edit';
import { headingOf } from '../../table/table';
import type { Source } from './source';

export const SETUP_FORMAT = 'smarttable-preflight/setup';
export const SETUP_VERSION = 1;

export interface SetupColumn {
  /** What the log calls it. A column that was added in the page has none. */
  heading?: string;
  label: string;
  key: string;
  isDeleted?: boolean;
}

export interface Setup extends Source {
  format: typeof SETUP_FORMAT;
  version: number;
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

export const setupHeadings = ({ columns }: Setup): string[] => columns.flatMap(({ heading }) => heading ?? []);

/** For another dataset, only the way of working with the log carries over. */
export function forOtherDataset(setup: Setup): Setup {
  const rules = setup.rules.filter((rule) => rule.kind !== 'link' || !rule.sample);
  return { ...setup, rules, templates: [], samples: [], handedOut: [], release: undefined, baseTexts: [] };
}

/** The headings of a table that was saved from the setup's. */
export const setupKeys = ({ columns }: Setup): string[] => columns.filter(({ isDeleted }) => !isDeleted).map(headingOf);
