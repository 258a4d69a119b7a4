// Enough to tell a crate from a batch, without loading the crate part.
import type { Archive } from '../archive/archive';
import { baseName, extensionOf, type InputFile, readBytes } from '../files/input-file';
import { NAME_PREFIX } from '../table/table-name';
import { decodeAs } from '../text/encoding';

export const CRATE_FILE = 'ro-crate-metadata.json';
export const DETAILS_FORMAT = 'smarttable-preflight/crate-details';

const depthOf = (path: string): number => path.split('/').length;

/** A YAML file that is given beside a crate, and not inside it. */
export const isSchemaFile = ({ path }: Pick<InputFile, 'path'>): boolean =>
  /^[^/]*\.ya?ml$/i.test(path) && !/rdeconfig/i.test(path);

export function shallowestCrateFile<File extends { path: string }>(files: File[]): File | undefined {
  const named = files.filter(
    ({ path }) => [CRATE_FILE, `${CRATE_FILE}ld`].includes(baseName(path)) && depthOf(path) <= 2,
  );
  return named.sort((a, b) => depthOf(a.path) - depthOf(b.path))[0];
}

export async function isCrate(inputs: InputFile[], indexOf: (zip: InputFile) => Promise<Archive>): Promise<boolean> {
  const files = inputs.filter((file) => !isSchemaFile(file));
  const [only] = files;
  if (files.some(({ path }) => depthOf(path) <= 2 && baseName(path).startsWith(NAME_PREFIX))) return false;
  if (shallowestCrateFile(files)) return true;
  if (!only || files.length > 1) return false;

  if (extensionOf(only.path) === 'zip') return shallowestCrateFile((await indexOf(only)).files) !== undefined;
  if (!/^json(ld)?$/.test(extensionOf(only.path))) return false;
  return /"@graph"\s*:/.test(decodeAs(await readBytes(only.data, 0, 1 << 16), 'utf-8'));
}
