import type { Batch } from '../batch/batch';
import { knownNames, ownSampleIds } from '../batch/known-samples';
import { samplesRegisteredOnce } from '../batch/left-out';
import type { Rule } from '../findings/fix';
import { addFileColumns } from '../mapping/complete-paths';
import { withRules } from '../table/remembering';
import { applyingRules } from './rules';
import type { StepBuilder } from './step-builder';

/** The samples that were registered once, and that a download now shows with their IDs. */
function registeredSamples(batch: Batch): Rule[] {
  const waiting = samplesRegisteredOnce(batch.draft.rules);
  const own = waiting.size > 0 ? ownSampleIds(batch) : new Set();
  return knownNames(batch).flatMap(({ name, samples }): Rule[] => {
    const [only, ...others] = samples.filter((sample) => sample.name === name && own.has(sample.id));
    return waiting.has(name) && only && others.length === 0 ? [{ kind: 'link', sample: { name, id: only.id } }] : [];
  });
}

/** Takes in what new files tell: the dataset that the links are for, the IDs that rows wait for, and the room that paths need. */
export function followFiles(step: StepBuilder): void {
  const { batch } = step;
  const { rules = [] } = batch.draft;
  const { datasetId } = batch.inputs;
  step.add(
    withRules(
      batch.draft,
      rules.map((rule) => (rule.kind === 'link' ? { ...rule, datasetId: rule.datasetId ?? datasetId } : rule)),
    ),
  );
  if (batch.draft.table && batch.deriver?.derivation.paths)
    step.add(addFileColumns(batch.draft.table, batch.plan.index));
  step.add(applyingRules(batch, registeredSamples(batch)));
}
