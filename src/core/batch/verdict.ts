import type { Summary } from './summary';

export type Verdict = 'ready' | 'readyWhenCleaned' | 'problems' | 'partlyChecked';

/** Findings that stop the upload and that the upload files do not cure. A missing file is not counted among them. */
export function countProblems({ counts, repaired, groups }: Summary): number {
  const missingFiles = groups.filter(
    ({ first }) => first.code === 'zip-missing' || first.code === 'metadata-def-missing',
  );
  return counts.error + counts.upload - repaired - missingFiles.length;
}

/** `isEdited`: the table no longer is the file that was dropped. */
export function verdictOf(summary: Summary, isEdited: boolean): Verdict {
  if (countProblems(summary) > 0) return 'problems';
  if (summary.missing.length > 0) return 'partlyChecked';
  return isEdited || summary.isReworked || summary.repaired > 0 ? 'readyWhenCleaned' : 'ready';
}
