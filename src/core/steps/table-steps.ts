import type { Batch } from '../batch/batch';
import { unusedFiles } from '../batch/left-out';
import { stemOf } from '../files/input-file';
import { hasShortPaths } from '../mapping/complete-paths';
import { spellingOf } from '../mapping/read-path';
import type { Edit } from '../table/edit';
import { insertRows, withColumns } from '../table/edit-builders';
import { type Column, headingOf } from '../table/table';
import { DATA_NAME, fileField, type Label } from '../template/field';
import { targetOf } from '../template/keys';
import { compareNaturally } from '../text/natural-order';
import { applyingRules } from './rules';
import { StepBuilder } from './step-builder';

/** Gives the columns their keys, has shortened paths written out, and takes the data name from the column at `nameFrom`. */
export function mapColumns(batch: Batch, keys: string[], nameFrom?: number): Edit {
  const step = new StepBuilder(batch);
  // A heading that RDE does not know is kept as the key, which sends the column only to the row's CSV.
  const unmappedKey = ({ key, label }: Column): string => (targetOf(key).kind === 'none' && key) || label;
  const columns = (batch.table?.columns ?? []).map((column, at) => ({
    ...column,
    key: keys[at] || unmappedKey(column),
  }));
  step.add([{ kind: 'columns', columns }]);

  if (batch.table && hasShortPaths(batch.table, batch.plan.index))
    step.add(applyingRules(batch, [{ kind: 'completePaths' }]));
  const source = columns[nameFrom ?? -1];
  if (source)
    step.add(
      applyingRules(batch, [{ kind: 'parts', source: headingOf(source), separators: '', targets: [DATA_NAME] }]),
    );
  return step.edit;
}

/** A row at the end for each file that no row names, with the file's name as its data name. */
export function addUnusedFiles(batch: Batch, language: keyof Label): Edit {
  const {
    table,
    plan: { index, columns, template },
  } = batch;
  const unused = unusedFiles(batch).sort((a, b) => compareNaturally(a.path, b.path));
  if (!table || !index || unused.length === 0) return [];
  const written = (at: number, key: string): string => table.columns[at]?.key ?? key;
  const fileKey = written(
    columns.findIndex(({ target }) => target.kind === 'file'),
    'inputdata1',
  );
  const nameKey = written(
    columns.findIndex(({ key }) => key === DATA_NAME),
    DATA_NAME,
  );
  const { edit, slots } = withColumns(table, [
    { key: fileKey, label: fileField(fileKey).label[language] },
    // A new column of names would leave the other rows' blank.
    ...(batch.plan.positions.has(DATA_NAME)
      ? [{ key: nameKey, label: template.fields.get(DATA_NAME)?.label[language] ?? '' }]
      : []),
  ]);
  const rows = unused.map((file) => {
    const texts = [spellingOf(file, index), stemOf(file.path)];
    return Array.from({ length: Math.max(...slots) + 1 }, (_, slot) => texts[slots.indexOf(slot)] ?? '');
  });
  return [...edit, ...insertRows(table.rows.findLastIndex(({ cells }) => cells.length > 0) + 1, rows)];
}
