import type { CellObject } from 'xlsx';
import { pythonFloat } from '../../json/value';
import { showsDate } from './number-formats';

const DAY_MS = 86_400_000;
const pad = (value: number, width = 2): string => String(value).padStart(width, '0');

function clock(ms: number, hourWidth = 2): string {
  const fraction = ms % 1000 ? `.${pad(ms % 1000, 3)}000` : '';
  const seconds = Math.floor(ms / 1000);
  return `${pad(Math.floor(seconds / 3600), hourWidth)}:${pad(Math.floor(seconds / 60) % 60)}:${pad(seconds % 60)}${fraction}`;
}

/** Python's text for an Excel serial number. It is plain arithmetic, so no time zone can shift it. */
export function serialText(serial: number, date1904: boolean): string | undefined {
  const day = Math.floor(serial);
  const ms = Math.round((serial - day) * DAY_MS);
  if (day === 0 && ms < DAY_MS) return clock(ms);
  // Excel counts a 29 February 1900 that never was.
  const epoch = date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, serial > 0 && serial < 60 ? 31 : 30);
  const moment = new Date(epoch + day * DAY_MS + ms);
  const year = moment.getUTCFullYear();
  return year >= 1 && year <= 9999 ? `${moment.toISOString().slice(0, 10)} ${clock(ms % DAY_MS)}` : undefined;
}

function elapsedText(serial: number): string {
  const ms = Math.round(serial * DAY_MS);
  const days = Math.floor(ms / DAY_MS);
  return `${days ? `${days} day${Math.abs(days) === 1 ? '' : 's'}, ` : ''}${clock(ms - days * DAY_MS, 1)}`;
}

function numberText(value: number, format: string, date1904: boolean): string {
  if (!Number.isFinite(value)) return '#NUM!';
  if (format === 'General' || !showsDate(format))
    return Number.isInteger(value) ? BigInt(value).toString() : pythonFloat(value);
  if (/^[^;]*\[(hh?|mm?|ss?)\]/i.test(format)) return elapsedText(value);
  return serialText(value, date1904) ?? '#VALUE!';
}

const ERROR_TEXTS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
  42: '#N/A',
};

export const formatOf = (cell: CellObject): string => (typeof cell.z === 'string' ? cell.z : 'General');

/** The text that the toolkit gets from a cell through openpyxl and pandas: its stored value, not what Excel shows. */
export function storedText(cell: CellObject, date1904: boolean): string {
  const { t: type, v: value } = cell;
  if (type === 'e') return ERROR_TEXTS[Number(value)] ?? '#VALUE!';
  if (type === 'z') return '';
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number') return numberText(value, formatOf(cell), date1904);
  return typeof value === 'string' ? value : '';
}
