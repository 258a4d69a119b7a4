import { Batch } from '../core/batch/batch';
import { type Finding, finding } from '../core/findings/finding';
import { groupBy } from '../core/text/group-by';
import { openBatch } from './open-batch';
import type { Options } from './options';
import { printFindings } from './print';
import { CommandError, EXIT, type ExitCode, say } from './terminal';

function* comparisonFindings({ table, proof, ledger }: Batch): Generator<Finding> {
  if (!table) return;
  const byRow = groupBy(proof?.ofRows ?? [], ([index]) => index);
  yield* proof?.general.filter(({ code }) => code === 'release-explains') ?? [];
  for (const [index, { skip }] of ledger.records.entries()) {
    const place = { file: table.origin.name, row: table.firstRow + index };
    const status = proof?.statuses.get(index);
    if (!skip && (!status || status === 'handedOut')) yield finding('row-not-registered', {}, place);
    for (const [, item] of byRow.get(index) ?? []) yield { ...item, ...place };
  }
}

export async function compare(options: Options): Promise<ExitCode> {
  const opened = await openBatch(options);
  if (!opened) return EXIT.unusable;
  const { batch } = opened;
  const { tiles, reach } = batch.summary;
  if (tiles === 0 || batch.plan.positions.size === 0) throw new CommandError('needsTable');
  await printFindings(tiles, comparisonFindings(batch), options, reach);
  const count = [...(batch.proof?.statuses.values() ?? [])].filter((status) => status === 'registered').length;
  if (!options.json) console.log(say('compared', options.language, { count, total: tiles }));
  return count === tiles ? EXIT.fine : EXIT.problems;
}
