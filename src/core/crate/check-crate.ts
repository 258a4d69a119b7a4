import { packedSize } from '../archive/archive';
import { type Finding, finding, toneBit, toneOf } from '../findings/finding';
import { type Job, throttled } from '../output/job';
import { fileChecker, isLocalFile } from './check-files';
import { checkDocument, entityChecker, reporterFor } from './check-graph';
import { type Entity, pathOfId } from './graph';
import type { Crate } from './read-crate';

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
    const file = isLocalFile(entity) && files?.get(pathOfId(entity.id));
    return file ? packedSize([file]) : 0;
  };
  const total = entities.reduce((sum, entity) => sum + 1000 + sizeIn(entity), 0);
  const report = throttled(job);
  let done = 0;
  const advance = (amount: number): Promise<void> | undefined => report(Math.min(1, (done += amount) / total));
  const checkFile = files && (await fileChecker(files, advance));

  for (const entity of entities) {
    for (const item of check(entity)) findings.push(item);
    if (isLocalFile(entity)) await checkFile?.(entity, reporterFor(entity, findings));
    await advance(1000);
  }
  if (!files && entities.some(isLocalFile)) findings.push(finding('crate-files-absent', {}));
  return findings.map((item) => ({ ...item, file: name })).sort((a, b) => toneBit(toneOf(a)) - toneBit(toneOf(b)));
}
