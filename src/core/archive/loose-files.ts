import type { InputFile } from '../files/input-file';
import { type Archive, emptyArchive } from './archive';
import { compose, isTooLong } from './entry-name';

const BUILT_NAME = 'inputdata';

/** Data files dropped without a ZIP, as the ZIP that the upload files will hold. An unpacked copy of a ZIP adds nothing. */
export function looseArchive(inputs: InputFile[], zips: Archive[]): Archive[] {
  const zippedSizes = new Map(zips.flatMap(({ files }) => files.map(({ path, size }) => [path, size] as const)));
  const isZipped = (path: string, size: number): boolean =>
    zippedSizes.get(path) === size || (path.includes('/') && isZipped(path.slice(path.indexOf('/') + 1), size));
  const files = inputs
    .map((source) => ({
      path: compose(source.path)
        .replaceAll('\\', '_')
        .replace(/^(.*\/)?inputdata\//, ''),
      size: source.data.size,
      modified: source.modified,
      source,
    }))
    .filter(({ path, size }) => !isZipped(path, size));
  let name = `${BUILT_NAME}.zip`;
  for (let copy = 2; zips.some((zip) => zip.name.toLowerCase() === name); copy++) name = `${BUILT_NAME}${copy}.zip`;
  const unusable = files.map(({ path }) => path).filter(isTooLong);
  return files.length > 0
    ? [{ ...emptyArchive(name), files: files.filter(({ path }) => !isTooLong(path)), unusable }]
    : [];
}
