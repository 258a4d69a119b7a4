// Builds a batch's files from a compact description.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import iconv from 'iconv-lite';
import Papa from 'papaparse';
import * as XLSX from 'xlsx';
import { makeTemplate } from './template';

export const encode = (text, encoding = 'utf8', addBOM = false) => iconv.encode(text, encoding, { addBOM });

function unicodeField(name, path) {
  const field = Buffer.concat([Buffer.from('up\0\0\x01\0\0\0\0'), Buffer.from(path)]);
  field.writeUInt16LE(field.length - 4, 2);
  field.writeUInt32LE(crc32(name), 5);
  return field;
}

/** Entries are paths, or `{ path, content, encoding, flags, method, unicodePath }`. An `encoding` writes the name without the UTF-8 flag. */
export function zipOf(entries) {
  const [locals, central] = [[], []];
  let offset = 0;
  for (const entry of entries) {
    const {
      path,
      content = path.endsWith('/') ? '' : `data of ${path}`,
      encoding,
      flags = 0,
      method = 0,
      unicodePath,
    } = typeof entry === 'string' ? { path: entry } : entry;
    const [name, data] = [encode(path, encoding), Buffer.from(content)];
    const extra = unicodePath ? unicodeField(name, unicodePath) : Buffer.alloc(0);
    // Short Deflate data is valid Deflate64 too.
    const packed = method === 8 || method === 9 ? deflateRawSync(data) : data;
    const common = Buffer.alloc(26);
    [20, flags | (encoding ? 0 : 0x800), method, 0, 0x5c21].forEach((value, at) => common.writeUInt16LE(value, 2 * at));
    [crc32(data), packed.length, data.length, name.length + extra.length * 0x10000].forEach((value, at) =>
      common.writeUInt32LE(value, 10 + 4 * at),
    );
    const tail = Buffer.alloc(14);
    tail.writeUInt32LE(offset, 10);
    locals.push(Buffer.from('PK\x03\x04'), common, name, extra, packed);
    central.push(Buffer.from('PK\x01\x02\x14\x00'), common, tail, name, extra);
    offset += 30 + name.length + extra.length + packed.length;
  }
  const directory = Buffer.concat(central);
  const end = Buffer.concat([Buffer.from('PK\x05\x06'), Buffer.alloc(18)]);
  [entries.length * 0x10001, directory.length, offset].forEach((value, at) => end.writeUInt32LE(value, 8 + 4 * at));
  return Buffer.concat([...locals, directory, end]);
}

/** `sheets` maps names to rows. A cell is a plain value or a SheetJS cell. */
export function workbookOf(sheets, { bookType = 'xlsx', date1904 = false, sheetProperties = {} } = {}) {
  const book = XLSX.utils.book_new();
  book.Workbook = { WBProps: { date1904 } };
  for (const [name, rows] of Object.entries(sheets)) {
    const cells = rows.map((row) => row.map((cell) => (cell === '' ? null : structuredClone(cell))));
    XLSX.utils.book_append_sheet(book, Object.assign(XLSX.utils.aoa_to_sheet(cells), sheetProperties), name);
  }
  return XLSX.write(book, { type: 'buffer', bookType, bookSST: true });
}

export const withLabels = (rows) => [rows[0].map((_, at) => `列${at + 1}`), ...rows];
export const csvOf = (rows, options = {}) =>
  `${Papa.unparse(rows, { newline: '\n', ...options })}${options.newline ?? '\n'}`;

function tableOf(name, rows) {
  if (name.endsWith('.xlsx')) return workbookOf({ Sheet1: withLabels(rows) });
  return csvOf(withLabels(rows), { delimiter: name.endsWith('.tsv') ? '\t' : ',' });
}

/**
 * The files of RDE's data/ folder, by path.
 * `rows` starts with the keys; `table` gives the file's content instead. `tweak` changes the template in place.
 * `files` adds or replaces files, and removes those given as null.
 */
export function dataFolder({ name = 'smarttable_t.csv', rows, table, zip, config, tweak, files }) {
  const template = makeTemplate();
  tweak?.(template);
  const all = {
    [`inputdata/${name}`]: table ?? (rows && tableOf(name, rows)),
    'inputdata/data.zip': zip && zipOf(zip),
    'invoice/invoice.json': JSON.stringify(template.invoice, null, 2),
    'tasksupport/invoice.schema.json': JSON.stringify(template.schema, null, 2),
    'tasksupport/metadata-def.json': JSON.stringify(template.metadataDef, null, 2),
    'tasksupport/rdeconfig.yaml': config,
    ...files,
  };
  return Object.fromEntries(
    Object.entries(all).flatMap(([path, content]) =>
      content === undefined || content === null ? [] : [[path, Buffer.from(content)]],
    ),
  );
}

export function writeFolder(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
