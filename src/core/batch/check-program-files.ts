import { baseName, extensionOf, folderOf, stemOf } from '../files/input-file';
import { finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import type { Plan } from '../mapping/plan';
import { spellingOf } from '../mapping/read-path';
import type { TileFile } from '../mapping/tile';
import type { FileNeeds } from '../programs/program';

export const typesText = ({ types = [], names = [] }: FileNeeds): string =>
  [...types.map((type) => `.${type}`), ...names].join(', ');

function isMeasurement({ name }: TileFile, { types, names, isCaseSensitive }: FileNeeds): boolean {
  if (names) return names.includes(name);
  return types?.some((type) => (isCaseSensitive ? name.endsWith(`.${type}`) : extensionOf(name) === type)) ?? true;
}

/** The fix that adds the file with one of these names, where one lies beside `first`. */
function addingNeighbour({ index }: Plan, first: TileFile, names: string[]): Fix[] {
  const folder = folderOf(first.source?.path ?? '');
  const file = names.map((name) => index?.at(folder + name)).find(Boolean);
  return index && file ? [{ kind: 'addFile', path: spellingOf(file, index) }] : [];
}

function missingCompanions(
  plan: Plan,
  files: TileFile[],
  first: TileFile,
  { names = [], companion }: FileNeeds,
): Finding[] {
  const stem = stemOf(baseName(first.name));
  const wanted = companion
    ? [[`${stem}.${companion}`, `${stem}.${companion.toUpperCase()}`]]
    : names.map((name) => [name]);
  return wanted
    .filter((spellings) => !files.some(({ name }) => spellings.includes(name)))
    .map((spellings) =>
      finding(
        'program-companion-missing',
        { name: spellings[0] ?? '' },
        { slot: first.slot, fixes: addingNeighbour(plan, first, spellings) },
      ),
    );
}

function checkFurtherFiles(first: TileFile, further: TileFile[], { second }: FileNeeds): Finding[] {
  const isReference = ({ name }: TileFile, at: number): boolean => at === 0 && name.length !== first.name.length;
  return further.flatMap((file, at) => {
    const params = { name: file.name };
    const place = { slot: file.slot };
    if (second === 'read' || (second === 'reference' && isReference(file, at))) return [];
    return second === 'ignored'
      ? finding('program-file-ignored', params, place)
      : finding('program-file-extra', params, place);
  });
}

/** The files as the program finds them, with each ZIP that it unpacks replaced by what is inside. */
function unpacked(files: TileFile[], { unpacksZips }: FileNeeds): TileFile[] {
  return files.flatMap((file) => {
    const members = unpacksZips && file.source?.members;
    const found = members?.filter(({ path }) => unpacksZips === 'withFolders' || !path.includes('/'));
    return found?.map(({ path }) => ({ slot: file.slot, name: baseName(path) })) ?? file;
  });
}

/** Its findings have their slot, and no column yet. */
export function checkProgramFiles(plan: Plan, given: TileFile[], needs: FileNeeds): Finding[] {
  const files = unpacked(given, needs);
  // This one could not be looked into.
  if (needs.unpacksZips && files.some(({ name }) => extensionOf(name) === 'zip')) return [];
  const [first, ...further] = files.filter((file) => isMeasurement(file, needs));
  if (!first) {
    const slot = given[0]?.slot ?? plan.columns.find(({ target }) => target.kind === 'file')?.slot;
    const params = { types: typesText(needs) || '*' };
    return [finding(needs.skipsUnreadable ? 'program-file-unread' : 'program-file-type', params, { slot })];
  }
  const isCompanion = ({ name }: TileFile): boolean =>
    extensionOf(name) === needs.companion && stemOf(name) === stemOf(first.name);
  const others = needs.refusesOthers ? files.filter((file) => !isMeasurement(file, needs) && !isCompanion(file)) : [];
  return [
    ...missingCompanions(plan, files, first, needs),
    ...(needs.names ? [] : checkFurtherFiles(first, further, needs)),
    ...others.map(({ name, slot }) => finding('program-file-extra', { name }, { slot })),
  ];
}
