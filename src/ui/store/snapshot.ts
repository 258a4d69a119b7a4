import type { InputFile } from '../../core/files/input-file';
import { LIMITS } from '../../core/findings/limits';
import { isCopyOf, NAME_PREFIX } from '../../core/table/table-name';
import type { PageInput } from './batch';
import { keepOriginal } from './originals';

export interface DroppedFile {
  path: string;
  file: Blob;
  isExample?: boolean;
}

const SNAPSHOT_NAMES =
  /^[^/]*\.(json|ya?ml|toml|xls[xmb]?|ods|[ct]sv)$|(^|\/)(smart.?table|invoice|metadata|catalog|rdeconfig)[^/]*$/i;
/** A download's thousands of invoices are read once, and not kept. */
const IN_DOWNLOAD = /\/data_\d+\//;

export const EXAMPLE_TABLES = { clean: 'smarttable_anneal.csv', mistakes: 'smarttable_anneal_draft.csv' };
/** The example's own upload files, dropped back in, are still the example. */
export const isExampleTable = (name: string): boolean =>
  name.startsWith(NAME_PREFIX) && Object.values(EXAMPLE_TABLES).some((own) => isCopyOf(own, name));
const EXAMPLE_MARK = 'example-';
export const isOfExample = ({ id }: InputFile): boolean => id.startsWith(EXAMPLE_MARK);

export const newId = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');

export async function snapshot({ path, file, isExample }: DroppedFile): Promise<PageInput> {
  const id = (isExample ? EXAMPLE_MARK : '') + newId();
  const isCopied = SNAPSHOT_NAMES.test(path) && !IN_DOWNLOAD.test(path) && file.size <= LIMITS.tableBytes / 4;
  const modified = file instanceof File ? file.lastModified : undefined;
  return { id, path, modified, data: await keepOriginal(id, file, isCopied) };
}
