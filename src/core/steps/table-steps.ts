import { Batch } from '../batch/batch';
import { isRegistered } from '../past/proof';
import { stemOf } from '../files/input-file';
import type { Rule } from '../findings/fix';
import { completePaths } from '../mapping/complete-paths';
import { columnOf } from '../mapping/plan';
import { spellingOf } from '../mapping/read-path';
import type { Edit } from '../table/edit';
import { insertRows, markRows, withColumns } from '../table/edit-builders';
import { remembering } from '../table/remembering';
import { cellText, type Column, headingOf } from '../table/table';
import { DATA_NAME, fileField, type Label } from '../template/field';
import { targetOf } from '../template/keys';
import { compareNaturally } from '../text/natural-order';
import { StepBuilder } from './step-builder';

/** Gives the columns their keys, writes out shortened paths, and takes the data name from the column at `nameFrom`. */
export function mapColumns(batch: Batch, keys: string[], nameFrom?: number): Edit {
  const step = new StepBuilder(batch);
  // A heading that RDE does not know is kept as the key, which sends the column only to the row's CSV.
  const unmappedKey = ({ key, label }: Column): string => (targetOf(key).kind === 'none' && key) || label;
  const columns = (batch.table?.columns ?? []).map((column, at) => ({
    ...column,
    key: keys[at] || unmappedKey(column),
  }));
  step.add([{ kind: 'columns', columns }]);

  const rules: Rule[] = [];
  if (batch.table && completePaths(batch.table, batch.plan.index).length > 0) rules.push({ kind: 'completePaths' });
  const source = columns[nameFrom ?? -1];
  if (source) rules.push({ kind: 'parts', source: headingOf(source), separators: '', targets: [DATA_NAME] });
  step.applyRules(rules);
  step.add(remembering(batch.draft, rules));
  return step.edit;
}

/** A row at the end for each file that no row names, with the file's name as its data name. */
export function addUnusedFiles(batch: Batch, language: keyof Label): Edit {
  const {
    table,
    plan: { index, columns, template },
    ledger,
  } = batch;
  const unused =
    index?.files.filter((file) => ledger.files.isUnused(file)).sort((a, b) => compareNaturally(a.path, b.path)) ?? [];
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

/** Keeps the first row of each of these new samples, and leaves out the others until RDE has given the sample an ID. */
export function registerOnce({ table, ledger, draft }: Batch, names: string[]): Edit {
  const later = ledger.records.flatMap((record, index) => {
    const { sampleName } = record;
    return sampleName && sampleName.count > 1 && names.includes(sampleName.name) && sampleName.first !== record
      ? index
      : [];
  });
  return table
    ? [
        ...markRows(table, later, (marks) => ({ ...marks, leftOut: 'waiting' })),
        ...remembering(draft, [{ kind: 'link' }]),
      ]
    : [];
}

/** The user chose to register these rows' samples once, so the rows that have done that are not uploaded again. */
function leaveOutFirstRows({ table, plan, ledger, proof }: Batch, resumed: number[]): Edit {
  const slot = columnOf(plan, 'sample/names')?.slot ?? -1;
  const names = new Set(resumed.map((index) => cellText(table?.rows[index], slot)));
  const first = ledger.records.flatMap(({ sampleName }, index) =>
    sampleName && names.has(sampleName.name) && isRegistered(proof?.statuses.get(index)) ? index : [],
  );
  return table ? markRows(table, first, (marks) => ({ ...marks, leftOut: 'registered' })) : [];
}

/** What new files make possible: paths written out, samples linked, and the rows that waited for them brought back. */
export function followFiles(batch: Batch): { edit: Edit; resumed: number } {
  const step = new StepBuilder(batch);
  const isOfFiles = ({ kind }: Rule): boolean => kind === 'completePaths' || kind === 'link';
  const namesFolders = batch.table?.origin.facts.excelInvoice === 'folder';
  step.applyRules([
    ...(namesFolders ? [{ kind: 'completePaths' } as const] : []),
    ...(batch.draft.rules ?? []).filter(isOfFiles),
  ]);

  const resumed = step.edit.flatMap((change) => (change.kind === 'marks' ? change.marks.map(([index]) => index) : []));
  step.add(leaveOutFirstRows(batch, resumed));
  return { edit: step.edit, resumed: resumed.length };
}
