import type { Batch } from '../batch/batch';
import type { Grouping } from '../mapping/new-table';
import { type FileNeeds, programName } from '../programs/program';

export interface ProgramView {
  /** `likely`: only the template's fields are those of a public one. */
  standing: 'known' | 'likely' | 'unknown';
  name?: string;
  /** What a new table for it starts with. */
  keys: string[];
  grouping: Grouping;
}

function groupingFor(files: FileNeeds | undefined): Grouping {
  if (files?.names !== undefined || files?.second === 'read') return 'folder';
  return files?.companion ? 'stem' : 'file';
}

export function programView({ plan: { match } }: Batch): ProgramView {
  if (!match) return { standing: 'unknown', keys: [], grouping: 'file' };
  const { date, filledKeys = [], files } = match.program;
  // A program that fails on a blank date takes it from the file where there is no column.
  const dateKeys = date && date.inTable !== 'failsOnBlank' ? [date.key] : [];
  return {
    standing: match.isSure ? 'known' : 'likely',
    name: programName(match.program),
    keys: [...dateKeys, ...filledKeys],
    grouping: groupingFor(files),
  };
}
