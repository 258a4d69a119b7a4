import { foldersAbove, type InputFile } from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';
import { type Archive, type ArchiveFile, areCopies, emptyArchive } from './archive';
import { compose, isTooLong } from './entry-name';
import { hashFiles } from './hash-files';

const BUILT_NAME = 'inputdata';

/** The file under the path that it will have in the upload's ZIP. */
export function looseFileOf(source: InputFile): ArchiveFile {
  const path = compose(source.path)
    .replaceAll('\\', '_')
    .replace(/^(.*\/)?inputdata\//, '');
  return { path, size: source.data.size, modified: source.modified, source };
}

/** Gives a function that finds the ZIPs' file of which a loose one may be an unpacked copy. */
function namesakesIn(zips: Archive[]): (path: string) => ArchiveFile | undefined {
  const zipped = new Map(zips.flatMap(({ files }) => files.map((file) => [file.path, file] as const)));
  const find = (path: string): ArchiveFile | undefined =>
    zipped.get(path) ?? (path.includes('/') ? find(path.slice(path.indexOf('/') + 1)) : undefined);
  return find;
}

/** The files that came again with a folder above their own, as when `0105/` is dropped and later `data/`. */
async function droppedAgain(files: ArchiveFile[]): Promise<Set<ArchiveFile>> {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const pairs = files.flatMap((file) =>
    foldersAbove(file.path).flatMap((folder) => {
      const earlier = byPath.get(file.path.slice(folder.length + 1));
      return earlier?.size === file.size && earlier.modified === file.modified ? [[earlier, file] as const] : [];
    }),
  );
  await hashFiles([...new Set(pairs.flat())].filter(({ isHashed }) => !isHashed));
  return new Set(pairs.filter(([earlier, file]) => areCopies(earlier, file)).map(([earlier]) => earlier));
}

/** The ZIP that the upload files will hold, under a name that none of `zips` has. */
function archiveOf(files: ArchiveFile[], zips: Archive[]): Archive {
  let name = `${BUILT_NAME}.zip`;
  for (let copy = 2; zips.some((zip) => zip.name.toLowerCase() === name); copy++) name = `${BUILT_NAME}${copy}.zip`;
  const unusable = files.map(({ path }) => path).filter(isTooLong);
  return { ...emptyArchive(name), files: files.filter(({ path }) => !isTooLong(path)), unusable };
}

/** Data files dropped without a ZIP. A copy of a ZIP's file adds nothing, and another file with its very path is reported. */
export async function gatherLooseFiles(
  files: ArchiveFile[],
  zips: Archive[],
): Promise<{ archives: Archive[]; findings: Finding[]; hidingFiles: ArchiveFile[] }> {
  if (files.length === 0) return { archives: [], findings: [], hidingFiles: [] };
  const namesakeOf = namesakesIn(zips);
  await hashFiles(files.filter(({ path, size, isHashed }) => !isHashed && namesakeOf(path)?.size === size));
  const again = await droppedAgain(files);
  const own: ArchiveFile[] = [];
  const passedOver: string[] = [];
  const hidingFiles: ArchiveFile[] = [];
  for (const file of files) {
    const namesake = namesakeOf(file.path);
    if (again.has(file) || (namesake && areCopies(namesake, file))) continue;
    if (namesake?.path === file.path) {
      passedOver.push(file.source.path);
      hidingFiles.push(namesake);
    } else own.push(file);
  }
  return {
    hidingFiles,
    archives: own.length > 0 ? [archiveOf(own, zips)] : [],
    findings: passedOver.length > 0 ? [finding('file-passed-over', { paths: listSome(passedOver) })] : [],
  };
}
