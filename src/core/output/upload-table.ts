import type { Batch } from '../batch/batch';
import { valueAt } from '../json/value';
import { fieldText } from '../mapping/invoice-values';
import { readRow } from '../mapping/plan';
import { attributeEntry } from '../mapping/sample';
import { buildTile, type Tile } from '../mapping/tile';
import type { Column, Row } from '../table/table';
import { DATA_NAME, DESCRIPTION } from '../template/field';
import { targetOf } from '../template/keys';
import { withoutControlCharacters } from '../text/blank';
import { CHECKED_DIALECT } from '../toolkit/dialect';

/** The table in the spelling that the toolkit reads as previewed. */
export interface UploadTable {
  columns: Column[];
  /** For each column, the table's slot that it is made of. An added one has none. */
  sources: (number | undefined)[];
  cellsOf: (row: Row) => string[];
}

/** The text that says in a cell what the tile has under `key`. */
function spelledOut(key: string, tile: Tile): string {
  if (key === DESCRIPTION) return fieldText(key, tile.ownDescription);
  const target = targetOf(key);
  if (target.kind === 'attribute')
    return fieldText(key, attributeEntry(tile.invoice.get('sample'), target)?.get('value'));
  return 'name' in target ? fieldText(key, valueAt(tile.invoice, target.kind, target.name)) : '';
}

export function uploadTableOf({ plan, table, summary }: Batch): UploadTable {
  const { spellsOut, drops } = summary.repairs;
  const kept = plan.columns.flatMap(({ key }, at) =>
    drops.includes(key) ? [] : { at, key, label: table?.columns[at]?.label ?? '' },
  );
  const labelOf = (key: string): string => plan.template.fields.get(key)?.label.ja ?? key;
  const added = spellsOut
    .filter((key) => !plan.positions.has(key))
    .map((key) => ({ at: -1, key, label: labelOf(key) }));
  const columns = [...kept, ...added];

  const cellsOf = (row: Row): string[] => {
    const readings = readRow(plan, row);
    const tile = spellsOut.length > 0 ? buildTile(plan, readings, CHECKED_DIALECT) : undefined;
    return columns.map(({ at, key }) => {
      const reading = readings[at];
      const isImplied = reading?.value === undefined || (key === DATA_NAME && tile?.magic?.kind === 'expanded');
      return tile && isImplied && spellsOut.includes(key)
        ? spelledOut(key, tile)
        : (reading?.portableText ?? reading?.text ?? '');
    });
  };
  return {
    columns: columns.map(({ key, label }, slot) => ({
      slot,
      key: withoutControlCharacters(key),
      label: withoutControlCharacters(label),
    })),
    sources: columns.map(({ at }) => plan.columns[at]?.slot),
    cellsOf,
  };
}
