import { type Answer, answersOf } from '../table/answers';
import { groupBy } from '../text/group-by';
import { type Identifier, ownFileTest } from './identify';
import { isPending, type KnownEntry } from './known-entry';
import { type KnownFile, type Measurement, printOf } from './measurement';
import type { Past } from './past';
import { mostAlike, withItsFiles } from './resemble';

/** A row without one is new. */
export interface Standing {
  /** `unsure`: it only resembles the entry, or the entry is of upload files that may not have gone through. */
  kind: 'registered' | 'unsure';
  entry: KnownEntry;
  /** Further entries that are this row too. */
  spare?: KnownEntry[];
}

/** What an answer calls each row. Rows that would register the same are numbered. */
export function rowIdsOf(rows: Measurement[]): Map<Measurement, string> {
  const copies = [...groupBy(rows, printOf)];
  return new Map(copies.flatMap(([print, own]) => own.map((row, at) => [row, `${at} ${print}`] as const)));
}

type RowAnswer = Extract<Answer, { rows: string[] }>;

/** The last answer that the user has given for each row. */
function answersByRow(rows: Measurement[], answers: Answer[] = []): Map<Measurement, RowAnswer> {
  const ofRows = answers.filter((answer) => 'rows' in answer);
  if (ofRows.length === 0) return new Map();
  const byId = new Map(ofRows.flatMap((answer) => answer.rows.map((id) => [id, answer] as const)));
  return new Map(
    [...rowIdsOf(rows)].flatMap(([row, id]) => {
      const answer = byId.get(id);
      return answer ? [[row, answer] as const] : [];
    }),
  );
}

/** The rows that the user has called new can only be entries that have become known since. */
interface Group {
  rows: Measurement[];
  mayBe: (entry: KnownEntry) => boolean;
}

function groupsOf(rows: Measurement[], said: Map<Measurement, RowAnswer>, answers: Answer[] | undefined): Group[] {
  const calledNew = answersOf(answers, 'rowsNew').map((answer): Group => ({
    rows: rows.filter((row) => said.get(row) === answer),
    mayBe: (entry) => !entry.sources.some((id) => answer.sources.includes(id)),
  }));
  return [...calledNew.reverse(), { rows: rows.filter((row) => said.get(row)?.kind !== 'rowsNew'), mayBe: () => true }];
}

/** Evidence decides which rows are registered. Of the others, likeness makes some unsure, and the user settles those. */
export function standingsOf(rows: Measurement[], past: Past, answers?: Answer[]): Map<Measurement, Standing> {
  const standings = new Map<Measurement, Standing>();
  const contested = new Map<Measurement, KnownEntry>();
  const taken = new Set<KnownEntry>();
  const said = answersByRow(rows, answers);
  const groups = groupsOf(rows, said, answers);
  const isOwnFile: (file: KnownFile) => boolean = ownFileTest(rows);
  const unsettled = (group: Group): Measurement[] => group.rows.filter((row) => !standings.has(row));

  const identifyAmong = (identifier: Identifier, group: Group): void => {
    const found = identifier.identify(unsettled(group), isOwnFile, (entry) => group.mayBe(entry) && !taken.has(entry));
    for (const [row, entry] of found.entries) {
      const kind = isPending(entry) ? 'unsure' : 'registered';
      standings.set(row, { kind, entry, spare: found.spare.get(row) });
    }
    for (const [row, entry] of found.contested) contested.set(row, entry);
    for (const entry of found.taken) taken.add(entry);
  };
  for (const identifier of [past.downloaded, past.uploaded])
    for (const group of groups) identifyAmong(identifier, group);

  for (const group of groups) {
    const isOpen = (entry: KnownEntry): boolean => group.mayBe(entry) && !taken.has(entry);
    for (const row of unsettled(group)) {
      const entry =
        contested.get(row) ??
        mostAlike(row, past.downloaded.index, isOwnFile, isOpen) ??
        mostAlike(row, past.uploaded.index, isOwnFile, isOpen) ??
        withItsFiles(row, past, group.mayBe);
      if (entry)
        standings.set(row, { kind: said.get(row)?.kind === 'rowsRegistered' ? 'registered' : 'unsure', entry });
    }
  }
  return standings;
}
