import type { Batch } from '../batch/batch';
import type { Rule } from '../findings/fix';
import { Derivations, linksOf } from '../mapping/derivation';
import { columnOf } from '../mapping/plan';
import { deriveRow } from '../table/derive';
import { type CellChange, type Edit, withCell } from '../table/edit';
import { asRead } from '../table/merge/match-rows';
import { cellText, originalText } from '../table/table';
import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { groupBy } from '../text/group-by';
import { applyingRules } from './rules';
import { StepBuilder } from './step-builder';

/** Earlier releases wrote paths, parts of names and sample IDs into the cells. This takes them out, so that they follow their sources. */
export function underive(batch: Batch): Edit {
  const step = new StepBuilder(batch);
  const [nameSlot = -1, idSlot = -1] = [SAMPLE_NAME, SAMPLE_ID].map((key) => columnOf(batch.plan, key)?.slot);
  const links = (batch.draft.table?.rows ?? []).flatMap((row): Rule[] => {
    const sample = batch.knownSamples.withId(cellText(row, idSlot));
    const isLinkedHere = originalText(row, idSlot) === '' && sample?.name === cellText(row, nameSlot);
    return isLinkedHere ? [{ kind: 'link', sample: { name: sample.name, id: sample.id } }] : [];
  });
  // A name that was given several IDs has no one link.
  const agreed = [...groupBy(linksOf([...(batch.draft.rules ?? []), ...links]), ({ sample }) => sample.name).values()];
  step.add(
    applyingRules(
      batch,
      agreed.flatMap(([first, ...others]) =>
        first && others.every(({ sample }) => sample.id === first.sample.id) ? first : [],
      ),
    ),
  );

  const { table, rules } = batch.draft;
  if (!table) return step.edit;
  const asInLog = { ...table, rows: table.rows.map((row) => ({ cells: asRead(row) })) };
  const derivation = new Derivations(batch.plan.template, batch.plan.index).of(asInLog, rules, batch.inputs.datasetId);
  const cells = table.rows.flatMap((row, index) => {
    let given = row;
    return table.columns.flatMap(({ slot }): CellChange[] => {
      const read = originalText(row, slot);
      if (cellText(row, slot) === read) return [];
      const without = withCell(given, slot, read);
      if (cellText(deriveRow(without, derivation), slot) !== cellText(row, slot)) return [];
      given = without;
      return [[index, slot, read]];
    });
  });
  if (cells.length > 0) step.add([{ kind: 'cells', cells }]);
  return step.edit;
}
