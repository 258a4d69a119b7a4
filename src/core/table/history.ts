import type { InputFile } from '../files/input-file';
import { groupBy } from '../text/group-by';
import { type Change, type Edit, isTableChange } from './edit';
import type { Row, Table } from './table';

export interface Step {
  edit: Edit;
  undo: Edit;
}

/** The rows that these steps took out of the table. */
export function deletedRows(steps: Step[]): Row[] {
  const inserted = (edit: Edit): Row[] => edit.flatMap((change) => (change.kind === 'rows' ? change.insert : []));
  return steps.flatMap(({ edit, undo }) => {
    // Deleting scattered rows puts back those between them.
    const textOf = ({ cells }: Row): string => cells.join('\0');
    const putBack = groupBy(inserted(edit), textOf);
    return inserted(undo).filter((row) => !putBack.get(textOf(row))?.pop());
  });
}

/** Whether the table differs from the file with this ID. A table that was made here has no file. */
export function differsFromFile({ origin }: Table, steps: Step[], fileId: string | undefined): boolean {
  const changes = steps.flatMap(({ edit }) => edit).filter(isTableChange);
  const isEdited = changes.length > 0 && changes.at(-1)?.kind !== 'table';
  return isEdited || origin.holdsEdits === true || fileId === undefined || (origin.fileId ?? fileId) !== fileId;
}

/** The part of a step that outlasts its table, if it has one. */
export function settingsOf({ edit, undo }: Step): Step[] {
  const outlasts = ({ kind }: Change): boolean => kind === 'base' || kind === 'release' || kind === 'answers';
  return edit.some(outlasts) ? [{ edit: edit.filter(outlasts), undo: undo.filter(outlasts) }] : [];
}

/** A table that was saved here or, with `isMerged`, a later state of one that came back. */
export type SavedState = InputFile & { isMerged?: boolean };

/** The states that the saved tables have on disk, as far as is known. A merge that was undone has told nothing. */
export function latestStates<State extends SavedState>(saved: State[], steps: Step[]): State[] {
  const merged = steps.flatMap(({ edit }) =>
    edit.flatMap((change) => (change.kind === 'table' ? change.table.origin : [])),
  );
  return saved.filter(
    ({ id, isMerged }) =>
      (!isMerged || merged.some(({ fileId }) => fileId === id)) && !merged.some(({ savedId }) => savedId === id),
  );
}
