import type { Code } from '../../../core/findings/catalogue';
import type { Finding } from '../../../core/findings/finding';
import type { Table, TableOrigin } from '../../../core/table/table';
import type { TableFacts } from '../../../core/table/table-facts';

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
