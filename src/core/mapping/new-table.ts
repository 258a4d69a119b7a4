import type { ArchiveFile } from '../archive/archive';
import { baseName, folderOf, stemOf } from '../files/input-file';
import { enforceLimit } from '../findings/refusal';
import { type Table, trimCells } from '../table/table';
import { writeTable } from '../table/write-table';
import { BASIC_FIELDS, DATA_NAME, fileField, type Label, presetOf } from '../template/field';
import { compareNaturally } from '../text/natural-order';
import type { Plan } from './plan';
import { spellingOf } from './read-path';

export const GROUPINGS = ['none', 'file', 'folder', 'stem'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export interface TableDesign {
  keys: string[];
  /** What makes one row: a file of the ZIP, a folder, or the files with one name before the extension. */
  grouping: Grouping;
  language: keyof Label;
}

export const NEW_TABLE_NAME = 'smarttable_new.xlsx';
const EMPTY_ROWS = 10;

interface FileGroup {
  name: string;
  files: ArchiveFile[];
}

function groupFiles(files: ArchiveFile[], grouping: Exclude<Grouping, 'none'>): FileGroup[] {
  const groups = new Map<string, FileGroup>();
  for (const file of files.toSorted((a, b) => compareNaturally(a.path, b.path))) {
    const { path } = file;
    const folder = grouping === 'folder' && folderOf(path).slice(0, -1);
    const id = folder || (grouping === 'stem' ? stemOf(path) : path);
    const group = groups.get(id) ?? { name: folder ? baseName(folder) : stemOf(path), files: [] };
    // A tile cannot hold two files of one name, so the second starts a row of its own.
    if (group.files.some((other) => baseName(other.path) === baseName(path)))
      groups.set(`/${path}`, { name: group.name, files: [file] });
    else {
      group.files.push(file);
      groups.set(id, group);
    }
  }
  const uses = new Map<string, number>();
  for (const { name } of groups.values()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const fullName = ([first]: ArchiveFile[]): string =>
    (grouping === 'folder' && folderOf(first?.path ?? '').slice(0, -1)) || (first?.path ?? '');
  return [...groups.values()].map((group) =>
    uses.get(group.name) === 1 ? group : { ...group, name: fullName(group.files) },
  );
}

/** Display names, keys, and then a row for each group of files. */
function designedRows({ keys, grouping, language }: TableDesign, { template, index }: Plan): string[][] {
  const groups = index && grouping !== 'none' ? groupFiles(index.files, grouping) : [];
  const width = groups.reduce((most, { files }) => Math.max(most, files.length), 1);
  enforceLimit('columns', width + keys.length);
  const fileFields = Array.from({ length: width }, (_, at) => fileField(`inputdata${at + 1}`));
  const chosen = [...template.fields.values()].filter(({ key }) => key !== DATA_NAME && keys.includes(key));
  const fields = [...BASIC_FIELDS.filter(({ key }) => key === DATA_NAME), ...fileFields, ...chosen];
  const initial = chosen.map((field) => presetOf(field) ?? '');
  const pathOf = (file?: ArchiveFile): string => (file && index ? spellingOf(file, index) : '');
  return [
    fields.map(({ label, unit }) => (unit ? `${label[language]} (${unit})` : label[language])),
    fields.map(({ key }) => key),
    ...groups.map(({ name, files }) => [name, ...fileFields.map((_, at) => pathOf(files[at])), ...initial]),
  ];
}

export const newWorkbook = (design: TableDesign, plan: Plan): Uint8Array<ArrayBuffer> =>
  writeTable(designedRows(design, plan), 'xlsx');

export function newTable(design: TableDesign, plan: Plan): Table {
  const [labels = [], keys = [], ...filled] = designedRows(design, plan);
  const rows = filled.length > 0 ? filled : Array.from({ length: EMPTY_ROWS }, () => []);
  return {
    origin: { name: NEW_TABLE_NAME, format: 'xlsx', facts: {} },
    columns: keys.map((key, slot) => ({ slot, key, label: labels[slot] ?? '' })),
    rows: rows.map((cells) => ({ cells: trimCells(cells) })),
    firstRow: 3,
  };
}
