import { basename } from 'node:path';
import { checkCrate, crateCounts } from '../core/crate/check-crate';
import { readCrate } from '../core/crate/read-crate';
import { isSchemaFile } from '../core/intake/crate-signs';
import { crateVerdictText } from '../i18n/verdict';
import { filesAt } from './disk';
import type { Options } from './options';
import { printFindings } from './print';
import { CommandError, EXIT, type ExitCode } from './terminal';

export async function crate(options: Options): Promise<ExitCode> {
  const { json, language, entities } = options;
  if (options.paths.filter((path) => !isSchemaFile({ path: basename(path) })).length !== 1)
    throw new CommandError('needsOneCrate');
  const opened = await readCrate(await filesAt(options.paths, { keepsClutter: true }));
  const unknown = entities?.find((id) => opened.graph.withId(id).length === 0);
  if (unknown !== undefined) throw new CommandError('noSuchEntity', { id: unknown });
  const chosen = entities?.flatMap((id) => opened.graph.withId(id).map(({ at }) => at));
  const findings = await checkCrate(opened, {}, chosen);
  const count = chosen?.length ?? opened.graph.entities.length;
  await printFindings(count, findings, options);

  const counts = crateCounts(findings);
  const { headline, detail } = crateVerdictText(counts, count, language);
  if (!json) console.log(`${headline} (${detail})`);
  return counts.error > 0 ? EXIT.problems : EXIT.fine;
}
