import { type ArchiveFile, checksumOf } from '../archive/archive';
import { baseName } from '../files/input-file';
import { fromPlain, JsonNumber } from '../json/value';
import { fieldText } from '../mapping/invoice-values';
import { MAGIC_VARIABLE } from '../mapping/magic';
import { columnOf, type Plan, readingOf, readRow } from '../mapping/plan';
import { clearableValues } from '../mapping/provenance';
import type { Reading } from '../mapping/reading';
import { sampleKind, type SampleKind } from '../mapping/sample';
import { buildTile, tileFile } from '../mapping/tile';
import { cellText, givenRow, type Row } from '../table/table';
import { DATA_NAME, SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import { CHECKED_DIALECT } from '../toolkit/dialect';

/** Where its size is unknown, a file is known by its name alone. */
export interface KnownFile {
  name: string;
  size?: number;
  crc?: number;
  /** As its cell gave it. A download does not say. */
  path?: string;
}

export interface MeasuredFile extends KnownFile {
  slot?: number;
  source?: ArchiveFile;
  /** Its cell fits several files, so that nothing is known of its contents until the user picks one. */
  isAmbiguous?: boolean;
}

/** What a row would register, as far as that can be looked for in RDE. */
export interface Measurement {
  name: string;
  /** By mapping key, the values of the row's own columns. An empty text is a blank cell or a cleared field. */
  values: Map<string, string>;
  files: MeasuredFile[];
  /** The row's cells before anything was derived from them, where something was. */
  written?: string;
  /** Its sample's ID comes from a link, which may have been made after the row was registered. */
  isLinkedByName?: boolean;
}

/** RDE's server sets the date, and the name has a place of its own. */
const NOT_VALUES = ['basic/dateSubmitted', DATA_NAME];

/** RDE shows a registered sample as it is today, whatever the invoice said of it. */
function isDecidedByRow(key: string, sample: SampleKind | undefined): boolean {
  if (!key.startsWith('sample/')) return !NOT_VALUES.includes(key);
  if (sample === 'linked') return key === SAMPLE_ID || key === SAMPLE_NAME;
  return sample === 'new' && key !== SAMPLE_ID;
}

/** A download does not keep the spelling of numbers, so `25.0` is looked for as `25`, and a long one as its nearest double. */
function valueText(key: string, { value }: Reading): string {
  const isRespelt = value instanceof JsonNumber && /\.\d*0$|e|\d{16}/.test(value.text);
  return fieldText(key, isRespelt ? fromPlain(value.value) : value);
}

function nameOf(plan: Plan, readings: Reading[]): string {
  const own = readingOf(plan, readings, DATA_NAME)?.value;
  if (typeof own === 'string' && !MAGIC_VARIABLE.test(own)) return own;
  const basic = buildTile(plan, readings, CHECKED_DIALECT).invoice.get('basic');
  return basic instanceof Map ? fieldText(DATA_NAME, basic.get('dataName')) : '';
}

export const knownFileOf = (file: ArchiveFile): KnownFile => ({
  name: baseName(file.path),
  size: file.size,
  crc: checksumOf(file),
});

function measuredFiles(slot: number, reading: Reading): MeasuredFile[] {
  const { name, source } = tileFile(slot, reading);
  if (source?.members) return source.members.map((member) => ({ ...knownFileOf(member), slot, source }));
  const isAmbiguous = reading.findings?.some(({ code }) => code === 'file-ambiguous');
  return [
    { name, path: reading.text, slot, source, size: source?.size, crc: source && checksumOf(source), isAmbiguous },
  ];
}

/** Gives a function that measures each row once. It serves for as long as the plan and the files' checksums stay. */
export function measurer(plan: Plan): (row: Row) => Measurement {
  const known = new WeakMap<Row, Measurement>();
  const cleared = [...clearableValues(plan.template).keys()].filter((key) => isDecidedByRow(key, 'new'));
  const mappedSlots = plan.columns.filter(({ field }) => field).map(({ slot }) => slot);
  const idSlot = columnOf(plan, SAMPLE_ID)?.slot ?? -1;

  const measure = (row: Row): Measurement => {
    const readings = readRow(plan, row);
    const sample = sampleKind(plan, readings);
    const values = new Map(sample === 'new' ? cleared.map((key) => [key, '']) : []);
    const files: MeasuredFile[] = [];
    plan.columns.forEach(({ slot, key, field, target }, at) => {
      const reading = readings[at];
      if (!reading || !field) return;
      if (target.kind !== 'file' && isDecidedByRow(key, sample)) values.set(key, valueText(key, reading));
      if (target.kind === 'file' && reading.value !== undefined) files.push(...measuredFiles(slot, reading));
    });
    const given = givenRow(row);
    return {
      name: nameOf(plan, readings),
      values,
      files,
      written: row.given && mappedSlots.flatMap((slot) => cellText(given, slot) || []).join('\t'),
      isLinkedByName: cellText(row, idSlot) !== cellText(given, idSlot),
    };
  };

  return (row) => {
    let measurement = known.get(row);
    if (!measurement) known.set(row, (measurement = measure(row)));
    return measurement;
  };
}

/** Tells a file from others without reading it, so that it stays the same once a loose file has been hashed. */
const filePrint = ({ name, source }: MeasuredFile): string =>
  source ? [source.path, source.size, source.packing?.crc ?? source.modified].join(' ') : name;

/** Equal for rows that would register the same. Of the sample only the name counts, since a link may come later. */
export function printOf({ name, values, files }: Measurement): string {
  const telling = [...values].filter(
    ([key, text]) => text !== '' && (!key.startsWith('sample/') || key === SAMPLE_NAME),
  );
  return JSON.stringify([name, files.map(filePrint), telling.map((pair) => pair.join('=')).sort()]);
}
