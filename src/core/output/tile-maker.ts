import type { Batch } from '../batch/batch';
import { baseOfLaterRows } from '../mapping/first-row';
import { compilePlan, type Plan, readRow } from '../mapping/plan';
import type { Reading } from '../mapping/reading';
import { buildTile, type Tile } from '../mapping/tile';
import type { Row } from '../table/table';
import { DATA_NAME } from '../template/field';
import { type Dialect, type DialectName, dialectOf } from '../toolkit/dialect';
import { uploadTableOf } from './upload-table';

/** Makes the batch's tiles in one dialect. */
export interface TileMaker {
  dialect: Dialect;
  plan: Plan;
  /** `number` counts the rows that make a tile, from 1. */
  make: (row: Row, number: number) => { readings: Reading[]; tile: Tile };
}

/** The toolkit gets the upload table, so where a known release needs other columns, its dialect follows those. */
function sourceOf(batch: Batch, name: DialectName): { plan: Plan; read: (row: Row) => Reading[] } {
  const { template, toolkit, index } = batch.plan;
  const { spellsOut, drops } = batch.summary.repairs;
  const changesColumns = [...spellsOut, ...drops].some((key) => key !== DATA_NAME);
  if (name === 'documented' || toolkit.version === undefined || !changesColumns)
    return { plan: batch.plan, read: (row) => readRow(batch.plan, row) };
  const { columns, cellsOf } = uploadTableOf(batch);
  const plan = compilePlan({ columns, rows: [] }, template, toolkit, index);
  return { plan, read: (row) => readRow(plan, { cells: cellsOf(row) }) };
}

export function tileMaker(batch: Batch, name: DialectName): TileMaker {
  const dialect = dialectOf(name, batch.plan.toolkit);
  const { plan, read } = sourceOf(batch, name);
  const first = batch.table?.rows[batch.summary.tileNumbers.indexOf(1)];
  const laterBase = first && baseOfLaterRows(plan, read(first), dialect);
  const make: TileMaker['make'] = (row, number) => {
    const readings = read(row);
    return { readings, tile: buildTile(plan, readings, dialect, number > 1 ? laterBase : undefined) };
  };
  return { dialect, plan, make };
}
