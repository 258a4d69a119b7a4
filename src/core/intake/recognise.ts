import { baseName, extensionOf, type InputFile, readBytes, type Role } from '../files/input-file';
import { isCompoundFile, isZip } from '../files/signatures';
import { LIMITS } from '../findings/limits';
import { asObject, type Json, valueAt } from '../json/value';
import { sniffSeparator } from '../table/read-delimited';
import { WORKBOOK_EXTENSIONS } from '../table/table';
import type { TemplateFile } from '../template/template-file';
import { decodeAs, decodeText } from '../text/encoding';
import type { Pins } from '../toolkit/pins';
import { DETAILS_FORMAT } from './crate-signs';
import { SETUP_FORMAT } from './sources/setup';

export interface Recognised {
  role: Role;
  /** Of two files for one role the higher rank is used. */
  rank: number;
}

/** A spreadsheet or text file that shows no sign of being a SmartTable. */
export const PLAIN_TABLE_RANK = 0;
const SNIFF_BYTES = 1 << 16;

/** An instrument's YAML can have a `system` too, but none of the toolkit's settings. */
const CONFIG_SIGN =
  /\b(extended_mode|magic_variable|feature_description|save_(\w*raw|thumbnail_image|table_file|invoice_to_structured))"?\s*:/;

const TELLING_EXTENSIONS = [...WORKBOOK_EXTENSIONS, 'csv', 'tsv', 'txt', 'zip', 'json', 'yaml', 'yml', 'toml'];

/** RDE's own names, best first. */
const NAMES: [RegExp, Role][] = [
  [/^invoice\.schema\.json$/, 'schema'],
  [/^invoice\.json$/, 'invoice'],
  [/^metadata-def\.json$/, 'metadataDef'],
  [/^rdeconfig\.yaml$/, 'config'],
  [/^rdeconfig\.yml$/, 'config'],
  [/^invoice_sample\.json$/, 'invoice'],
  [/^catalog\.schema\.json$/, 'catalogSchema'],
  [/^catalog\.json$/, 'catalog'],
  [/^metadata\.json$/, 'metadata'],
];

/** Names that only hint at a role, like a browser's `invoice (1).json`. They let a broken file get its own message. */
const HINTS: [RegExp, Role][] = [
  [/invoice.*schema.*\.json$/, 'schema'],
  [/metadata.?def.*\.json$/, 'metadataDef'],
  [/invoice.*\.json$/, 'invoice'],
  [/rdeconfig.*\.ya?ml$/, 'config'],
  [/^catalog.*schema.*\.json$/, 'catalogSchema'],
  [/^crate.?details.*\.json$/, 'crateDetails'],
];

function roleOfJson(json: Json): Role | undefined {
  const has = (...path: string[]): boolean => valueAt(json, ...path) !== undefined;
  if (valueAt(json, 'format') === DETAILS_FORMAT) return 'crateDetails';
  if (valueAt(json, 'format') === SETUP_FORMAT) return 'setup';
  if (has('properties', 'custom', 'properties') || has('properties', 'sample', 'properties')) return 'schema';
  if (has('basic', 'dataName') || has('basic', 'dataOwnerId') || (has('datasetId') && has('basic'))) return 'invoice';
  if (has('properties', 'catalog')) return 'catalogSchema';
  if (valueAt(json, 'catalog') instanceof Map && !has('catalog', 'schema')) return 'catalog';
  if (has('constant') && Array.isArray(valueAt(json, 'variable'))) return 'metadata';
  const entries = [...(asObject(json)?.values() ?? [])];
  return entries.some((entry) => valueAt(entry, 'name') instanceof Map && valueAt(entry, 'schema') instanceof Map)
    ? 'metadataDef'
    : undefined;
}

const roleOfName = (name: string, names: [RegExp, Role][]): Role | undefined =>
  names.find(([pattern]) => pattern.test(name))?.[1];

export const roleByName = (name: string): Role | undefined =>
  roleOfName(name.toLowerCase(), NAMES) ?? roleOfName(name.toLowerCase(), HINTS);

/** Ways to look inside a file. Each throws where the file is broken. */
export interface Readers {
  document: (file: InputFile) => Promise<TemplateFile>;
  /** Whether it has keys, or the headings of a known log. */
  isTable: (file: InputFile) => Promise<boolean>;
  isKnownLog: (file: InputFile) => Promise<boolean>;
  pins: (file: InputFile) => Promise<Pins>;
}

export const isPackageList = (path: string): boolean =>
  /^(requirements.*\.txt|pyproject.*\.toml)$/i.test(baseName(path)) && !path.includes('inputdata/');

/** Whether the file is a list of the template's packages. A pyproject.toml can be its config as well. */
export async function namesToolkit({ path, data }: InputFile): Promise<boolean> {
  if (!isPackageList(path) || data.size > LIMITS.templateBytes) return false;
  return /(?<!tool\.)\brdetoolkit\b/i.test((await decodeText(await readBytes(data))).text);
}

export async function recognise(file: InputFile, readers: Readers): Promise<Recognised | undefined> {
  const name = baseName(file.path).toLowerCase();
  const extension = extensionOf(name);
  const isInFolder = file.path.includes('/');
  // A folder can hold thousands of data files, which are not worth opening.
  if (isInFolder && !file.path.includes('inputdata/') && !TELLING_EXTENSIONS.includes(extension)) return undefined;
  const start = await readBytes(file.data, 0, SNIFF_BYTES);
  const isNamedTable = /^smart.?table/.test(name);
  const table = (hasKeys: boolean): Recognised => ({
    role: 'table',
    rank: hasKeys || isNamedTable ? 1 : PLAIN_TABLE_RANK,
  });

  if (isZip(start)) {
    const isWorkbook = /\[Content_Types\]\.xml|xl\/workbook|opendocument\.spreadsheet/.test(
      decodeAs(start, 'windows-1252'),
    );
    if (WORKBOOK_EXTENSIONS.includes(extension) || (isWorkbook && ['csv', 'tsv', ''].includes(extension)))
      return table(false);
    // Many instruments save their data as a ZIP under an extension of their own.
    if (extension === '') return { role: 'zip', rank: 1 };
  }
  if (extension === 'zip') return { role: 'zip', rank: 1 };
  if (WORKBOOK_EXTENSIONS.includes(extension) || (isCompoundFile(start) && isNamedTable)) return table(false);

  // RDE runs the copy in tasksupport/, so that one outranks its duplicates.
  const folderBonus = /(^|\/)(tasksupport|invoice)\/[^/]*$/.test(file.path) ? 1 : 0;
  const nameRank = NAMES.findIndex(([pattern]) => pattern.test(name));
  const byName = (role?: Role): Recognised | undefined =>
    role && { role, rank: (role === NAMES[nameRank]?.[1] ? 2 * (NAMES.length - nameRank + 1) : 0) + folderBonus };
  const namedRole = roleByName(name);

  // The sample may end in the middle of a character.
  const { text } = await decodeText(
    start.length < file.data.size ? start.subarray(0, start.lastIndexOf(0x0a) & ~3) : start,
  );
  if (extension === 'toml')
    return /\btool\.rdetoolkit|^\[tool\]/m.test(text) || (name === 'pyproject.toml' && !text.includes('rdetoolkit'))
      ? byName('config')
      : undefined;
  if (extension === 'yaml' || extension === 'yml') return byName(CONFIG_SIGN.test(text) ? 'config' : namedRole);
  if (extension === 'json' || /^\s*\{\s*"/.test(text)) {
    const mustParse = namedRole !== undefined || (extension === 'json' && !isInFolder);
    const document = await (mustParse ? readers.document(file) : readers.document(file).catch(() => undefined));
    return byName(roleOfJson(document?.value ?? null) ?? namedRole);
  }
  if (sniffSeparator(text).keys > 0) return table(true);
  return extension === 'csv' || extension === 'tsv' || (isNamedTable && extension === 'txt') ? table(false) : undefined;
}
