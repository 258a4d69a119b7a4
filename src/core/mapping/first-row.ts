import { asObject, isNothing, type Json, type JsonObject, valueAt } from '../json/value';
import type { Config } from '../template/config';
import type { Dialect } from '../toolkit/dialect';
import type { Plan } from './plan';
import type { Reading } from './reading';
import { buildTile } from './tile';

/** Whether the toolkit writes the first row's tile over the base invoice, so that a release can start the others from it. */
export const overwritesBase = ({ keepsBaseInvoice, saveTableFile }: Config): boolean =>
  !keepsBaseInvoice && !saveTableFile;

function withValuesOf(base: Json | undefined, tile: Json, isValue: boolean): Json {
  if (tile instanceof Map)
    return new Map(
      [...tile].map(([name, part]) => [name, withValuesOf(valueAt(base, name), part, !name.match(/^(class|term)Id$/))]),
    );
  if (Array.isArray(tile) && tile.some((entry) => entry instanceof Map))
    return tile.map((entry, at) => withValuesOf(valueAt(base, at), entry, true));
  return !isValue || (isNothing(tile) && isNothing(base)) ? tile : (base ?? null);
}

/**
 * The invoice from which the rows after the first start. Where that is the first row's tile, its order of keys and
 * its spelling of empty values carry over. Its values do not: that is a finding.
 */
export function baseOfLaterRows(plan: Plan, first: Reading[], dialect: Dialect): JsonObject {
  const { base, config } = plan.template;
  if (!dialect.follows('firstRowIsBase') || !overwritesBase(config)) return base;
  return asObject(withValuesOf(base, buildTile(plan, first, dialect).invoice, true)) ?? base;
}
