/** What the user has said where the files do not tell. This is a stored format: see docs/architecture.md. */
export type Answer =
  /** These rows are the entries that they resemble. */
  | { kind: 'rowsRegistered'; rows: string[] }
  /** These rows are in none of these downloads and uploads, and so go up. */
  | { kind: 'rowsNew'; rows: string[]; sources: string[] }
  /** Whether a download is of the whole dataset, so that RDE no longer has what it lacks. */
  | { kind: 'download'; id: string; isWhole: boolean }
  /** This is the dataset that the work is for. */
  | { kind: 'dataset'; id: string }
  /** Whether the template is the public one that it looks like. */
  | { kind: 'program'; name: string; isIt: boolean }
  | { kind: 'offerDeclined'; id: string };

export const answersOf = <Kind extends Answer['kind']>(
  answers: Answer[] | undefined,
  kind: Kind,
): Extract<Answer, { kind: Kind }>[] =>
  (answers ?? []).filter((answer): answer is Extract<Answer, { kind: Kind }> => answer.kind === kind);
