import { stemOf } from '../../files/input-file';
import { valueAt } from '../../json/value';
import type { Plan } from '../../mapping/plan';
import { fieldText, tileTexts } from '../../mapping/provenance';
import { isClearedForNewSample, type SampleKind } from '../../mapping/sample';
import type { Tile, TileFile } from '../../mapping/tile';
import { DATA_NAME, DESCRIPTION } from '../../template/field';

/** What a row would register, as far as that can be looked for in a download. */
export interface RowFacts {
  name: string;
  files: TileFile[];
  sample?: SampleKind;
  /** By mapping key, the values that the row or the form decides. An empty text is a blank cell or a cleared field. */
  texts: Map<string, string>;
  /** The description without the lines that the toolkit adds. */
  ownDescription: string;
}

/** RDE's server sets these. */
const OF_SERVER = ['datasetId', 'basic/dateSubmitted'];

/** Tells a row from others in later weeks. */
export const fingerprintOf = ({ name, files }: Pick<RowFacts, 'name' | 'files'>): string =>
  [name, ...files.slice(0, 1).map((file) => stemOf(file.name))].join('\n');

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
  texts.forEach((text, key) => isDecided(key, text, sample, plan) || texts.delete(key));
  return { name, files, sample, texts, ownDescription: fieldText(DESCRIPTION, ownDescription) };
}
