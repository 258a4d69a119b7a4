import type { InputFile } from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';
import { type Archive, type ArchiveFile, emptyArchive } from './archive';
import { compose, isTooLong } from './entry-name';

const BUILT_NAME = 'inputdata';

const pathInZip = ({ path }: InputFile): string =>
  compose(path)
    .replaceAll('\\', '_')
    .replace(/^(.*\/)?inputdata\//, '');

/** Gives a function that finds the ZIPs' file of which a loose one looks like an unpacked copy. */
function namesakesIn(zips: Archive[]): (input: InputFile) => ArchiveFile | undefined {
  const zipped = new Map(zips.flatMap(({ files }) => files.map((file) => [file.path, file] as const)));
  const find = (path: string): ArchiveFile | undefined =>
    zipped.get(path) ?? (path.includes('/') ? find(path.slice(path.indexOf('/') + 1)) : undefined);
  return (input) => find(pathInZip(input));
}

/** The loose files that give way to a ZIP's of their name, though they cannot be copies of it. */
export function checkPassedOver(inputs: InputFile[], zips: Archive[]): Finding[] {
  if (inputs.length === 0) return [];
  const namesakeOf = namesakesIn(zips);
  const paths = inputs
    .filter((input) => (namesakeOf(input)?.size ?? input.data.size) !== input.data.size)
    .map(({ path }) => path);
  return paths.length > 0 ? [finding('file-passed-over', { paths: listSome(paths) })] : [];
}

/** Data files dropped without a ZIP, as the ZIP that the upload files will hold. An unpacked copy of a ZIP adds nothing. */
export function looseArchive(inputs: InputFile[], zips: Archive[]): Archive[] {
  if (inputs.length === 0) return [];
  const namesakeOf = namesakesIn(zips);
  const files = inputs
    .filter((input) => !namesakeOf(input))
    .map((source) => ({ path: pathInZip(source), size: source.data.size, modified: source.modified, source }));
  let name = `${BUILT_NAME}.zip`;
  for (let copy = 2; zips.some((zip) => zip.name.toLowerCase() === name); copy++) name = `${BUILT_NAME}${copy}.zip`;
  const unusable = files.map(({ path }) => path).filter(isTooLong);
  return files.length > 0
    ? [{ ...emptyArchive(name), files: files.filter(({ path }) => !isTooLong(path)), unusable }]
    : [];
}
