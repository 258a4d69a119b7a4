import { stemOf } from '../../../core/files/input-file';
import type { Code } from '../../../core/findings/catalogue';
import type { Finding } from '../../../core/findings/finding';
import type { Rule } from '../../../core/findings/fix';
import { cellText, type Row, type Table, type TableOrigin } from '../../../core/table/table';
import type { TableFacts } from '../../../core/table/table-facts';
import { DATA_NAME, SAMPLE_NAME } from '../../../core/template/field';
import { groupBy } from '../../../core/text/group-by';

/** Version 1 kept findings with the table, where later versions keep the facts behind them. */
type TableOfVersion1 = Omit<Table, 'origin'> & { origin: Omit<TableOrigin, 'facts'> & { findings: Finding[] } };

function factsOf({ code, params }: Finding): TableFacts {
  const rows = { count: Number(params.count), rows: String(params.rows) };
  const byCode: Partial<Record<Code, TableFacts>> = {
    'encoding-guessed': { guessedFrom: String(params.sample) },
    'table-bytes': { hasStrayBytes: true },
    'table-separator': { otherSeparator: String(params.separator) },
    'table-padding': { hasPaddedSeparators: true },
    'table-line-ends': { hasOddLineEnds: true },
    'table-quotes': { hasTextAfterQuote: true },
    'extra-delimiters': { longRows: rows },
    'table-format': { isOtherWorkbook: true },
    'workbook-values': { hasDisputedValues: true },
    'hidden-rows': { hiddenRows: rows },
    'merged-cells': { mergedRanges: String(params.ranges) },
    'other-sheets': { otherSheets: String(params.sheets) },
    'header-position': { keyRow: Number(params.row) },
    'empty-rows': { emptyRows: rows },
  };
  // The other findings follow from the rest of the origin.
  return byCode[code] ?? {};
}

/** A stored table of any version, in today's form. */
export function parseSavedTable(json: string): Table {
  const saved = JSON.parse(json) as Table | TableOfVersion1;
  if ('facts' in saved.origin) return { ...saved, origin: saved.origin };
  const { findings, ...origin } = saved.origin;
  const facts = findings.reduce<TableFacts>((known, item) => ({ ...known, ...factsOf(item) }), {});
  return { ...saved, origin: { ...origin, facts, columns: saved.columns } };
}

/** Version 2 stored on each row why it was left out. */
const leftOutMarkOf = ({ marks }: Row): unknown => (marks && 'leftOut' in marks ? marks.leftOut : undefined);

function textUnder({ columns }: Table, row: Row, isWanted: (key: string) => boolean): string {
  return cellText(row, columns.find(({ key }) => isWanted(key))?.slot ?? -1);
}

/** The rows that waited become the choice to register their samples once. */
export function rulesOfWaitingRows(table: Table): Rule[] {
  const waiting = table.rows.filter((row) => leftOutMarkOf(row) === 'waiting');
  return waiting.map((row) => ({ kind: 'registerOnce', name: textUnder(table, row, (key) => key === SAMPLE_NAME) }));
}

/** The rows that were handed out, or left out as registered, become one upload of which the user is asked. */
export function outlinesOfUploadedRows(table: Table, handedOut: string[][]): string[] {
  const leftOut = table.rows
    .filter((row) => leftOutMarkOf(row) === 'registered' || leftOutMarkOf(row) === 'handedOut')
    .map((row) => {
      const file = textUnder(table, row, (key) => key.startsWith('inputdata'));
      return [textUnder(table, row, (key) => key === DATA_NAME), ...(file ? [stemOf(file)] : [])].join('\n');
    });
  // Each list may have the same rows, so of each outline there are as many as in the list with the most.
  const lists = [leftOut, ...handedOut].map((list) => groupBy(list, (outline) => outline.replace(/\t\w*$/, '')));
  const outlines = new Set(lists.flatMap((list) => [...list.keys()]));
  return [...outlines].flatMap((outline) =>
    Array<string>(Math.max(...lists.map((list) => list.get(outline)?.length ?? 0))).fill(outline),
  );
}
