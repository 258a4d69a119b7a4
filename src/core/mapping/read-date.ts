import { cellFixes, finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { serialText } from '../table/workbook/cell-text';
import { DATE_EXAMPLES, type DateFormat } from '../template/field';
import { fold, plainDashes } from '../text/similar';
import { DAY_AND_MONTH, type DayOrder } from './day-order';
import { type DayReadings, parseDay } from './parse-day';
import { invalid, type Reading, respelt } from './reading';

interface Clock {
  time: string;
  /** Microseconds and zone, as Python's `isoformat` writes them. */
  tail: string;
  toolkitAgrees: boolean;
}

const NO_DAY: DayReadings = { days: [{ iso: '' }], certainty: 'toolkit' };
const MIDNIGHT: Clock = { time: '00:00:00', tail: '', toolkitAgrees: true };
const CLOCK =
  /(?:^|,? |(?<=\d)t|(?<=日))(午前|午後)? ?(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?|時(?:(\d\d?)分)?(?:(\d\d?)秒)?)(?: ?([ap]m))?(?: ?(z|utc|gmt|jst|[+-]\d\d(?::?\d\d)?))?$/;
const WEEKDAY =
  /^(mon|tues|wednes|thurs|fri|satur|sun)day,? |^(mon|tue|wed|thu|fri|sat|sun),? | ?\([月火水木金土日]\)| ?[月火水木金土日]曜日?/;
const pad = (value: string | number = 0): string => String(value).padStart(2, '0');

function zoneOffset(zone = ''): string | undefined {
  if (zone === '' || zone === 'jst') return zone && '+09:00';
  const [, sign = '+', hours = '00', minutes = '00'] = /^([+-])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  if (Number(hours) > 23 || Number(minutes) > 59) return undefined;
  return `${hours + minutes === '0000' ? '+' : sign}${hours}:${minutes}`;
}

function clockOf([
  whole,
  japaneseHalf,
  hourText,
  minute,
  second,
  fraction = '',
  kanjiMinute,
  kanjiSecond,
  half,
  zone,
]: RegExpExecArray): Clock | undefined {
  const meridiem = half ?? japaneseHalf;
  const written = Number(hourText);
  const hour = meridiem ? (written % 12) + (meridiem === 'pm' || meridiem === '午後' ? 12 : 0) : written;
  const minutes = pad(minute ?? kanjiMinute);
  const seconds = pad(second ?? kanjiSecond);
  const offset = zoneOffset(zone);
  if (written > (meridiem ? 12 : 23) || minutes > '59' || seconds > '59' || offset === undefined) return undefined;
  const micro = fraction.slice(0, 6).padEnd(6, '0');
  return {
    time: `${pad(hour)}:${minutes}:${seconds}`,
    tail: (micro === '000000' ? '' : `.${micro}`) + offset,
    // dateutil misreads a decimal comma after one digit, and a zone that touches AM or PM.
    toolkitAgrees: !/:\d,|m(z|utc|gmt|jst)$/.test(whole),
  };
}

function spell(format: DateFormat, day: string, { time, tail }: Clock): string {
  if (format === 'time') return time;
  if (format === 'date') return day.slice(0, 10);
  return day.includes('T') ? day : `${day}T${time}${tail}`;
}

/** The toolkit hands these cells to dateutil, which guesses at nearly anything. Only forms with one meaning pass here. */
export function readDate(text: string, format: DateFormat, order?: DayOrder): Reading {
  const plain = plainDashes(fold(text.slice(0, 100))).replace(WEEKDAY, '');
  const clockMatch = CLOCK.exec(plain);
  const clock = clockMatch ? clockOf(clockMatch) : MIDNIGHT;
  const dayText = plain.slice(0, clockMatch?.index);
  const { days, certainty } = format === 'time' && dayText === '' ? NO_DAY : parseDay(dayText);
  const day = days[0]?.iso;

  if (!clock || day === undefined || text.length > 100 || (format === 'time' && !clockMatch)) {
    const fromSerial =
      format === 'time' && /^0\.\d+$/.test(plain) ? serialText(Number(plain), false)?.slice(0, 8) : undefined;
    return invalid(
      text,
      finding('date-unreadable', { value: text, example: DATE_EXAMPLES[format] }, cellFixes(fromSerial)),
    );
  }
  const settled = order && DAY_AND_MONTH.test(text) && days.length > 1 && days.find(({ reading }) => reading === order);
  if (settled) {
    const meant = spell(format, settled.iso, clock);
    return {
      value: meant,
      text: meant,
      findings: [finding('date-order-settled', { value: text, meant }, cellFixes(meant))],
    };
  }
  if (certainty === 'guess') {
    const fixes = days.map(({ iso, reading }): Fix => ({ kind: 'setCell', text: spell(format, iso, clock), reading }));
    return invalid(text, finding('date-ambiguous', { value: text }, { fixes }));
  }
  const value = spell(format, day, clock);
  const isPlain = /^[ -~]*$/.test(text.replace(/[０-９]/g, '0').replace(/^[ \u3000]+|[ \u3000]+$/g, ''));
  // dateutil knows zone names only in capitals, and JST not at all.
  const losesZone = /utc|gmt/.test(plain)
    ? !/UTC|GMT/.test(text)
    : plain.endsWith('jst') && (format === 'date-time' || !/ JST/.test(text));
  if (certainty === 'preflight' || !isPlain || !clock.toolkitAgrees || losesZone) return respelt(text, value);
  const dropsPart = format === 'date' ? clock.time !== MIDNIGHT.time : format === 'time' && day + clock.tail !== '';
  return dropsPart
    ? { value, text, findings: [finding('date-part-dropped', { value: text, meant: value }, cellFixes(value))] }
    : { value, text };
}
