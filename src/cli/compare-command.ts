import type { Batch } from '../core/batch/batch';
import { checkPast } from '../core/batch/check-past';
import { rowFindings } from '../core/batch/summary';
import { verdictOf } from '../core/batch/verdict';
import { type Finding, finding } from '../core/findings/finding';
import { rowCountsOf } from '../core/views/next-step';
import { openBatch } from './open-batch';
import type { Options } from './options';
import { batchHead, printFindings } from './print';
import { CommandError, EXIT, type ExitCode, say } from './terminal';

function* comparisonFindings(batch: Batch): Generator<Finding> {
  const { table, comparison, ledger } = batch;
  if (!table) return;
  yield* checkPast(batch).filter(({ code }) => code !== 'rows-registered' && code !== 'rows-handed-out');
  for (const [index, { skip }] of ledger.records.entries()) {
    const place = { file: table.origin.name, row: table.firstRow + index };
    const compared = comparison.rows.get(index);
    if (!skip && compared?.entry.folder === undefined) yield finding('row-not-registered', {}, place);
    for (const item of compared?.findings ?? []) yield { ...item, ...place };
    // Its invoice and its files cannot show that.
    yield* rowFindings(batch, index).filter(({ code }) => code === 'program-file-unread');
  }
}

export async function compare(options: Options): Promise<ExitCode> {
  const opened = await openBatch(options);
  if (!opened) return EXIT.unusable;
  const { batch } = opened;
  const { tiles, reach } = batch.summary;
  if (tiles === 0 || batch.plan.positions.size === 0) throw new CommandError('needsTable');
  await printFindings(
    tiles,
    comparisonFindings(batch),
    options,
    batchHead(reach, verdictOf(batch.summary, opened.isEdited)),
  );
  const count = rowCountsOf(batch).registered;
  if (!options.json) console.log(say('compared', options.language, { count, total: tiles }));
  const hasCopiedValue = batch.comparison.general.some(({ code }) => code === 'program-copied-value');
  return count === tiles && !hasCopiedValue ? EXIT.fine : EXIT.problems;
}
