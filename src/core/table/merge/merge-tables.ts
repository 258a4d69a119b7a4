import { groupBy } from '../../text/group-by';
import { cellText, hasConflict, originalText, type Row, type Table } from '../table';
import { NAME_PREFIX } from '../table-name';
import { matchColumns } from './match-columns';
import { asRead, RowMatcher } from './match-rows';
import { inOurSlots, isSame, mergeRow } from './merge-row';

export interface MergeSetting {
  /** The rows that the user has deleted here. */
  deleted: Row[];
  /** The slots of the data name and the files. */
  identitySlots: number[];
  /** A row's cells as the upload files spell them, by slot. */
  spelt: (row: Row) => string[];
}

export interface MergeReport {
  added: number;
  changed: number;
  gone: number;
  conflicts: number;
  addedColumns: string[];
  goneColumns: string[];
}

export interface Merged {
  table: Table;
  report: MergeReport;
  /** The rows that are new or have changed. */
  fresh: Row[];
}

/** The rows that only we have, by the paired row above each. Those at the end stay at the end. */
function byRowAbove(
  ours: Row[],
  isPaired: (row: Row) => boolean,
  keep: (row: Row) => Row | undefined,
): Map<Row | 'top' | 'end', Row[]> {
  const lastPaired = ours.findLastIndex(isPaired);
  let above: Row | 'top' = 'top';
  const placed = ours.flatMap((row, at): { after: Row | 'top' | 'end'; row: Row }[] => {
    if (isPaired(row)) above = row;
    const kept = isPaired(row) ? undefined : keep(row);
    return kept ? [{ after: at > lastPaired ? 'end' : above, row: kept }] : [];
  });
  return new Map([...groupBy(placed, ({ after }) => after)].map(([after, own]) => [after, own.map(({ row }) => row)]));
}

/** A three-way merge of the table as it was read, as it has been edited here, and as its newer copy has it. */
export function mergeTables(ours: Table, newer: Table, { deleted, identitySlots, spelt }: MergeSetting): Merged {
  const columnMatch = matchColumns(ours, newer);
  const theirs = inOurSlots(newer.rows, columnMatch);
  const slots = columnMatch.read.map(({ slot }) => slot);
  const known = new Set([...(ours.origin.columns ?? []), ...ours.columns].map(({ slot }) => slot));
  const shared = slots.filter((slot) => known.has(slot));

  const isFilled = ({ cells }: Row): boolean => cells.length > 0;
  const ownRows = ours.rows.filter((row) => isFilled(row) || asRead(row).length > 0);
  const matcher = new RowMatcher(theirs.filter(isFilled), { slots: shared, identitySlots });
  matcher.pairEqual(ownRows, asRead);
  matcher.pairEqual(ownRows, ({ cells }) => cells);
  matcher.pairEqual(deleted, asRead);
  matcher.pairEqual(ownRows, spelt);
  matcher.pairChanged(ownRows);
  const { partners } = matcher;
  const [paired, deletedRows] = [new Set(partners.values()), new Set(deleted)];

  // Our own upload file is no newer log. The rows remember the log, so that its next copy merges as before.
  const isSpeltAsOurs = (row: Row): boolean => {
    const own = partners.get(row);
    const cells = own && spelt(own);
    return cells !== undefined && shared.every((slot) => cellText(row, slot) === (cells[slot] ?? ''));
  };
  // Under the table's own name, only a whole copy with our edits in it is that.
  const isWholeCopy =
    theirs.length === ownRows.length && ownRows.some((row) => row.original) && !ownRows.some((row) => row.marks);
  const isUploadFile =
    (newer.origin.name !== ours.origin.name || isWholeCopy) &&
    newer.origin.name.startsWith(NAME_PREFIX) &&
    theirs.every(isSpeltAsOurs);

  const report: MergeReport = {
    added: 0,
    changed: 0,
    gone: 0,
    conflicts: 0,
    addedColumns: columnMatch.added,
    goneColumns: columnMatch.gone,
  };
  const onlyOurs = byRowAbove(
    ownRows,
    (row) => paired.has(row),
    (row) => {
      const wasAddedHere = asRead(row).length === 0;
      if (wasAddedHere || isUploadFile) return row;
      report.gone++;
      return row.original && !row.marks?.leftOut ? { ...row, marks: { isGone: true } } : undefined;
    },
  );

  const fresh: Row[] = [];
  const mergedRows = (row: Row): Row[] => {
    const own = partners.get(row);
    if (own && deletedRows.has(own)) return [];
    if (!own) {
      if (isFilled(row)) report.added++;
      fresh.push(row);
      return [row];
    }
    const merged = isUploadFile
      ? { ...row, original: own.original ?? (isSame(own.cells, row.cells) ? undefined : own.cells) }
      : mergeRow(own, row, slots, { spelt, identitySlots });
    if (merged !== own && !isUploadFile) fresh.push(merged);
    if (!isUploadFile && shared.some((slot) => cellText(row, slot) !== originalText(own, slot))) report.changed++;
    return [merged, ...(onlyOurs.get(own) ?? [])];
  };
  const rows = [...(onlyOurs.get('top') ?? []), ...theirs.flatMap(mergedRows), ...(onlyOurs.get('end') ?? [])];
  for (const row of rows)
    if (row.marks) report.conflicts += row.marks.isGone ? 1 : slots.filter((slot) => hasConflict(row, slot)).length;

  const { columns, read } = columnMatch;
  const isAsFile =
    rows.length === theirs.length &&
    rows.every((row, at) => !row.marks && isSame(row.cells, theirs[at]?.cells ?? [])) &&
    columns.length === read.length &&
    read.every(({ column, slot }, at) => columns[at]?.slot === slot && columns[at].key === column.key);
  const readColumns = isUploadFile ? ours.origin.columns : read.map(({ column, slot }) => ({ ...column, slot }));
  const origin = { ...newer.origin, columns: readColumns, holdsEdits: !isAsFile };
  return { table: { origin, columns, rows, firstRow: newer.firstRow }, report, fresh };
}
