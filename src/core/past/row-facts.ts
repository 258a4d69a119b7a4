import { stemOf } from '../files/input-file';
import { valueAt } from '../json/value';
import { fieldText, tileTexts } from '../mapping/invoice-values';
import type { Plan } from '../mapping/plan';
import { isClearedForNewSample, type SampleKind } from '../mapping/sample';
import type { Tile, TileFile } from '../mapping/tile';
import { DATA_NAME, DESCRIPTION } from '../template/field';
import { groupBy } from '../text/group-by';

/** What a row would register, as far as that can be looked for in a download. */
export interface RowFacts {
  name: string;
  files: TileFile[];
  sample?: SampleKind;
  /** By mapping key, the values that the row or the form decides. An empty text is a blank cell or a cleared field. */
  texts: Map<string, string>;
  /** The description without the lines that the toolkit adds. */
  ownDescription: string;
  /** Kept once it has been worked out. */
  fingerprint?: string;
}

/** RDE's server sets these. */
const OF_SERVER = ['datasetId', 'basic/dateSubmitted'];

function hashOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
  return (hash >>> 0).toString(36);
}

/** Tells a row from others in later weeks: its name, its first file's stem and, after a tab, a hash of all the rest. */
export function fingerprintOf(facts: RowFacts): string {
  const { name, files, texts } = facts;
  const outline = [name, ...files.slice(0, 1).map((file) => stemOf(file.name))].join('\n');
  facts.fingerprint ??= `${outline}\t${hashOf([...files.map(({ source }) => source?.path), ...texts.values()].join())}`;
  return facts.fingerprint;
}

/** The rows that have these fingerprints, each of which serves once. Those that are just as they were come first. */
export function rowsWithPrints(rows: RowFacts[], prints: string[]): Set<RowFacts> {
  const outlineOf = (print: string): string => print.replace(/\t\w*$/, '');
  const exact = groupBy(prints, (print) => print);
  const found = new Set(
    prints.length > 0 ? rows.filter((facts) => exact.get(fingerprintOf(facts))?.pop() !== undefined) : [],
  );
  const loose = groupBy([...exact.values()].flat(), outlineOf);
  for (const facts of loose.size > 0 ? rows : [])
    if (!found.has(facts) && loose.get(outlineOf(fingerprintOf(facts)))?.pop() !== undefined) found.add(facts);
  return found;
}

function isDecided(key: string, text: string, sample: SampleKind | undefined, { positions, template }: Plan): boolean {
  if (OF_SERVER.includes(key)) return false;
  // RDE shows a registered sample as it is today, whatever the invoice said of it.
  if (key.startsWith('sample/') && sample === 'linked') return key === 'sample/sampleId';
  if (key.startsWith('sample/') && sample === 'inherited')
    return (
      text !== '' &&
      (key === 'sample/sampleId' || (key === 'sample/names' && !valueAt(template.base, 'sample', 'sampleId')))
    );
  if (positions.has(key) || template.editedKeys.includes(key)) return true;
  if (sample === 'new' && isClearedForNewSample(key)) return true;
  // The IDs of a form that is only stood in for are those of some earlier entry.
  return text !== '' && (template.files.invoice !== undefined || !/(Owner|owner|instrument)Id$/.test(key));
}

export function factsOf(plan: Plan, { invoice, constants, files, sample, ownDescription }: Tile): RowFacts {
  const texts = tileTexts(invoice, constants);
  const name = texts.get(DATA_NAME) ?? '';
  for (const { key, field, target } of plan.columns)
    if (field && target.kind !== 'file' && !texts.has(key)) texts.set(key, '');
  texts.forEach((text, key) => {
    if (!isDecided(key, text, sample, plan)) texts.delete(key);
  });
  return { name, files, sample, texts, ownDescription: fieldText(DESCRIPTION, ownDescription) };
}
