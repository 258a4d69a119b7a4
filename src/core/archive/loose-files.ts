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

/** The ZIP that the upload files will hold, under a name that none of `zips` has. */
function archiveOf(inputs: InputFile[], zips: Archive[]): Archive {
  const files = inputs.map((source) => ({
    path: pathInZip(source),
    size: source.data.size,
    modified: source.modified,
    source,
  }));
  let name = `${BUILT_NAME}.zip`;
  for (let copy = 2; zips.some((zip) => zip.name.toLowerCase() === name); copy++) name = `${BUILT_NAME}${copy}.zip`;
  const unusable = files.map(({ path }) => path).filter(isTooLong);
  return { ...emptyArchive(name), files: files.filter(({ path }) => !isTooLong(path)), unusable };
}

/** Data files dropped without a ZIP. One that a ZIP has too adds nothing, and is reported where it cannot be a copy. */
export function gatherLooseFiles(inputs: InputFile[], zips: Archive[]): { archives: Archive[]; findings: Finding[] } {
  if (inputs.length === 0) return { archives: [], findings: [] };
  const namesakeOf = namesakesIn(zips);
  const own: InputFile[] = [];
  const passedOver: string[] = [];
  for (const input of inputs) {
    const namesake = namesakeOf(input);
    if (!namesake) own.push(input);
    else if (namesake.size !== input.data.size) passedOver.push(input.path);
  }
  return {
    archives: own.length > 0 ? [archiveOf(own, zips)] : [],
    findings: passedOver.length > 0 ? [finding('file-passed-over', { paths: listSome(passedOver) })] : [],
  };
}
