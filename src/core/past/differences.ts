import { stemOf } from '../files/input-file';
import type { Entry, EntryFile } from '../intake/sources/source';
import { isNumericType } from '../json/value';
import type { Plan } from '../mapping/plan';
import type { TileFile } from '../mapping/tile';
import { DESCRIPTION } from '../template/field';
import type { RowFacts } from './row-facts';

export type Difference =
  | { kind: 'value'; key: string; previewed: string; registered: string }
  | { kind: 'fileMissing' | 'fileChanged'; file: TileFile };

/** A cell that names a file without its extension still stands for it, once the file is no longer at hand. */
export const isNameOf = ({ name, source }: TileFile, registered: string): boolean =>
  name === registered || (!source && name === stemOf(registered));

export function hasOtherContent({ source }: TileFile, { size, crc }: EntryFile): boolean {
  const ownCrc = source?.packing?.crc;
  return (
    source !== undefined && (source.size !== size || (ownCrc !== undefined && crc !== undefined && ownCrc !== crc))
  );
}

function isSameValue(key: string, previewed: string, registered: string, { template }: Plan): boolean {
  if (previewed === registered) return true;
  const type = template.fields.get(key)?.type;
  const isNumeric = isNumericType(type) && previewed !== '' && registered !== '';
  return isNumeric && Number(previewed) === Number(registered);
}

function valueDifferences(
  { texts, ownDescription }: RowFacts,
  { values, masked, withheld }: Entry,
  plan: Plan,
): Difference[] {
  const found: Difference[] = [];
  for (const [key, previewed] of texts) {
    const registered = values[key] ?? '';
    if (isSameValue(key, previewed, registered, plan) || masked?.includes(key)) continue;
    if (key.startsWith('meta/') && withheld?.includes('metadata.json')) continue;
    // The template's program may add feature lines of its own.
    if (key === DESCRIPTION && ownDescription !== '' && registered.startsWith(`${ownDescription}\n`)) continue;
    found.push({ kind: 'value', key, previewed: key === DESCRIPTION ? ownDescription : previewed, registered });
  }
  return found.filter((each) => each.kind !== 'value' || each.previewed !== each.registered);
}

/** A download may lack the files that are not shared, so a missing file counts only beside others, or where all are shared. */
function fileDifferences({ files }: RowFacts, entry: Entry, plan: Plan): Difference[] {
  const holdsRawFiles = entry.files.length > 0 || plan.template.config.saveRaw === true;
  return files.flatMap((file): Difference[] => {
    const registered = entry.files.find(({ name }) => isNameOf(file, name));
    if (registered) return hasOtherContent(file, registered) ? [{ kind: 'fileChanged', file }] : [];
    const isWithheld = entry.withheld?.some((name) => isNameOf(file, name));
    return holdsRawFiles && !isWithheld ? [{ kind: 'fileMissing', file }] : [];
  });
}

/** A value in a field that the preview leaves empty may be the doing of the server or the template's program. */
export const mayBeAdded = (difference: Difference): boolean =>
  difference.kind === 'value' && difference.previewed === '';

/** The last entry that a row was held against. Every edit looks for all the rows again, and most find the same one. */
const lastCompared = new WeakMap<RowFacts, { entry: Entry; differences: Difference[] }>();

export function differencesOf(facts: RowFacts, entry: Entry, plan: Plan): Difference[] {
  const last = lastCompared.get(facts);
  if (last?.entry === entry) return last.differences;
  const differences = [...valueDifferences(facts, entry, plan), ...fileDifferences(facts, entry, plan)];
  lastCompared.set(facts, { entry, differences });
  return differences;
}
