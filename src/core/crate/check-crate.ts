import { packedSize } from '../archive/archive';
import { compose } from '../archive/entry-name';
import { foldersAbove } from '../files/input-file';
import { type Finding, finding, ofSeverity, toneBit, toneOf } from '../findings/finding';
import { type Job, throttled } from '../output/job';
import { fileChecker } from './check-files';
import { checkDocument, entityChecker, reporterFor } from './check-graph';
import { type Entity, isLocal, pathOfId } from './graph';
import type { Crate } from './read-crate';
import { asFolder } from './rules';

/** Checks the whole crate or, given `chosen`, the entities at those places. */
export async function checkCrate(
  { name, graph, schemas, files }: Crate,
  job: Job = {},
  chosen?: number[],
): Promise<Finding[]> {
  const entities = chosen?.flatMap((at) => graph.entities[at] ?? []) ?? graph.entities;
  const findings = chosen ? [] : checkDocument(graph);
  const check = entityChecker(graph, schemas);

  // Hashing a kilobyte takes about as long as checking an entity.
  const sizeIn = (entity: Entity): number => {
    const file = isLocal(entity, 'File') && files?.get(pathOfId(entity.id));
    return file ? packedSize([file]) : 0;
  };
  const total = entities.reduce((sum, entity) => sum + 1000 + sizeIn(entity), 0);
  const report = throttled(job);
  let done = 0;
  const advance = (amount: number): Promise<void> | undefined => report(Math.min(1, (done += amount) / total));
  const filled = new Set(['']);
  for (const path of files?.keys() ?? []) for (const folder of foldersAbove(path)) filled.add(`${folder}/`);
  const checkFile = files && (await fileChecker(files, advance));

  for (const entity of entities) {
    for (const item of check(entity)) findings.push(item);
    const reportOwn = reporterFor(entity, findings);
    if (isLocal(entity, 'File')) await checkFile?.(entity, reportOwn);
    else if (files && isLocal(entity, 'Dataset') && !filled.has(asFolder(compose(pathOfId(entity.id)))))
      reportOwn('@id', 'crate-folder-empty', {});
    await advance(1000);
  }
  if (!files && entities.some((entity) => isLocal(entity, 'File'))) findings.push(finding('crate-files-absent', {}));
  return findings.map((item) => ({ ...item, file: name })).sort((a, b) => toneBit(toneOf(a)) - toneBit(toneOf(b)));
}

export function crateCounts(findings: Finding[]): Record<'error' | 'warning' | 'note', number> {
  return {
    error: ofSeverity(findings, 'error').length,
    warning: ofSeverity(findings, 'warning').length,
    note: ofSeverity(findings, 'note').length,
  };
}
