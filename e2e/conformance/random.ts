// Seeded batches that mix the kinds of input which the cases take one at a time.
import fc from 'fast-check';
import { CATALOGUE } from '../../src/core/findings/catalogue';
import { csvOf, encode, withLabels, workbookOf } from '../support/files';
import { GENERAL_1, GENERAL_2, SAMPLE_ID, SPECIFIC } from '../support/template';
import { CELL_TEXTS } from './cases/cells';
import { plainForm } from './cases/releases';

/** 0 is clean, 1 also what the upload files repair, 2 anything. */
function levelOf(codes) {
  const entries = codes
    .split(' ')
    .filter(Boolean)
    .map((code) => CATALOGUE[code]);
  return Math.max(
    0,
    ...entries.map(({ severity, repaired }) => (repaired ? 1 : ['error', 'upload'].includes(severity) ? 2 : 0)),
  );
}

const oneOf = (...values) => fc.constantFrom(...values);
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
const soup = (units, maxLength) => fc.string({ unit: oneOf(...units), minLength: 1, maxLength });
const digits = (min, max) =>
  fc.integer({ min, max }).chain((value) => oneOf(String(value), String(value).padStart(2, '0')));
const mostly = (usual, rare) => fc.oneof({ weight: 5, arbitrary: usual }, { weight: 1, arbitrary: rare });

const TEXT = soup([...'ab1 ,;"\'\n\t#=+-~{}\\/_éあ表😀'], 8);
const NUMBER = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }).map(String), fc.bigInt().map(String));
const DAY = oneOf('/', '-', '.').chain((gap) =>
  fc.oneof(
    joined(oneOf('2026', '1999'), oneOf(gap), digits(1, 12), oneOf(gap), digits(1, 28)),
    joined(digits(13, 28), oneOf(gap), digits(1, 12), oneOf(`${gap}2026`)),
    joined(digits(1, 12), oneOf(gap), digits(13, 28), oneOf(`${gap}2026`)),
    joined(oneOf('2026'), oneOf('01', '12'), oneOf('05', '28')),
    joined(digits(1, 28), oneOf(' Mar ', '-Mar-', '/may/', 'th June, '), oneOf('2026')),
    joined(oneOf('Tue ', '', 'Friday, '), oneOf('Oct. ', 'SEPT ', 'may '), digits(1, 28), oneOf(', 2026', ' 2026')),
  ),
);
const CLOCK = joined(
  digits(0, 12),
  oneOf(':'),
  digits(0, 59),
  oneOf('', ':07', ':7', ':07.25', ':07,5'),
  oneOf('', '', ' PM', 'am'),
  oneOf('', '', 'Z', ' +09:00', '-0330', '+09', ' GMT'),
);
const MOMENT = joined(DAY, fc.oneof(oneOf(''), joined(oneOf(' ', 'T', ', '), CLOCK)));

/** Generated texts, beyond those that the cases list. */
const FREE_TEXTS = {
  'custom/note': fc.oneof(TEXT, soup(['+', '+', 'A', 'Ag', 'e', '0', 'Q', ' ', '-', '/', '~{', '~}'], 10)),
  'basic/description': TEXT,
  'meta/operator': TEXT,
  remarks: TEXT,
  'custom/ratio': NUMBER,
  'meta/thickness': NUMBER,
  'meta/at': MOMENT,
  'custom/day': MOMENT,
  'custom/start': CLOCK,
};
const NUMBER_SOUP = soup([...'0015.,e-+_ ２kV'], 6);
const WILD_TEXTS = {
  'custom/ratio': NUMBER_SOUP,
  'meta/voltage': NUMBER_SOUP,
  'meta/count': NUMBER_SOUP,
  'custom/day': soup([...'012/-. :T', '2026', 'Jan'], 8),
};

const ZIP = ['a.txt', 'x/b.txt', 'x/y/c.dat', '測定/表.csv', 'run11.txt', 'z/1.txt', 'z/b.txt', 'old.bak'];
const PATHS = [
  ['', 'a.txt', 'x/b.txt', 'c.dat', 'x\\y\\c.dat', '表.csv', 'run11.txt', 'z/1.txt'],
  ['./a.txt', 'A.TXT', '1.txt', 'c.dat ', ' '],
  ['b.txt', 'z/b.txt', 'n11.txt', 'x', 'old.bak', 'none.txt'],
];

function cellOf(key, level) {
  const listed = (most) =>
    Object.entries(CELL_TEXTS[key]).flatMap(([codes, texts]) => (levelOf(codes) <= most ? texts : []));
  if (listed(level).length === 0) return oneOf('');
  const calm = fc.oneof(
    oneOf(...listed(Math.min(level, 1)), ...(listed(1).length === 0 ? [''] : [])),
    ...(FREE_TEXTS[key] ? [FREE_TEXTS[key]] : []),
  );
  return level < 2 ? calm : mostly(calm, fc.oneof(oneOf(...listed(2)), WILD_TEXTS[key] ?? TEXT));
}

function columnsOf(level) {
  const path = oneOf(...PATHS.slice(0, level + 1).flat());
  const attribute = oneOf('x', 'y', 'z', '');
  return {
    ...Object.fromEntries(Object.keys(CELL_TEXTS).map((key) => [key, cellOf(key, level)])),
    'sample/names': oneOf('film', 'foil', '膜', 'film', ...(level === 2 ? [''] : [])),
    'sample/sampleId': level === 0 ? oneOf('', SAMPLE_ID) : cellOf('sample/sampleId', level),
    'sample/description': oneOf('own', ''),
    inputdata1: path,
    inputdata2: path,
    [GENERAL_1]: attribute,
    [GENERAL_2]: attribute,
    [SPECIFIC]: attribute,
  };
}

/** Excel turns what looks like a number or a boolean into one. */
const typedByExcel = (text) =>
  /^-?\d{1,9}(\.\d+)?$/.test(text) ? Number(text) : /^(true|false)$/i.test(text) ? /t/i.test(text) : text;

function save(rows, { format, encoding, newline, separator, oddity, quotes }) {
  const lines = withLabels(rows);
  if (oddity === 'title') lines.unshift(['Title'], ['']);
  if (oddity === 'no labels') lines.shift();
  if (oddity === 'empty row')
    lines.splice(
      3,
      0,
      rows[0].map(() => ''),
    );
  if (oddity === 'comment') lines.splice(2, 0, ['# comment']);
  if (oddity === 'key case') lines[1] = lines[1].map((key) => key.replace(/^./, (first) => first.toUpperCase()));
  const name = `${oddity === 'name' ? 'runs' : 'smarttable_t'}.${format}`;
  if (format === 'xlsx') return { name, table: workbookOf({ S: lines.map((cells) => cells.map(typedByExcel)) }) };
  const text = csvOf(lines, { newline, quotes, delimiter: separator ?? (format === 'tsv' ? '\t' : ',') });
  return { name, table: encode(text, encoding.replace('+bom', ''), encoding.endsWith('+bom')) };
}

function batchOf(level) {
  const columns = columnsOf(level);
  const unless = (clean, ...dirty) => oneOf(...clean, ...(level > 0 ? dirty : []));
  const dataName = mostly(
    oneOf('run', '実験', 'run 2', '${filename}', 'x_${invoice:basic:experimentId}'),
    unless(['n'], '${invoice:custom:cycle}'),
  );
  const table = fc.shuffledSubarray(Object.keys(columns), { minLength: 2, maxLength: 9 }).chain((keys) => {
    const row = fc.tuple(dataName, ...keys.map((key) => columns[key]));
    return fc.array(row, { minLength: 1, maxLength: 4 }).map((rows) => [['basic/dataName', ...keys], ...rows]);
  });
  const flag = oneOf(undefined, true, false);
  return fc
    .record({
      rows: table,
      saving: fc.record({
        format: oneOf('csv', 'tsv', 'xlsx'),
        encoding: unless(['utf8', 'utf8+bom'], 'cp932', 'utf16le+bom'),
        newline: unless(['\n', '\r\n', '\r\n'], '\r'),
        separator: unless([undefined, undefined, undefined], ';'),
        oddity: unless(
          [undefined, undefined, undefined],
          'title',
          'no labels',
          'empty row',
          'comment',
          'key case',
          'name',
        ),
        quotes: fc.boolean(),
      }),
      hasPlainForm: fc.boolean(),
      nameEncoding: unless([undefined, 'cp932'], 'utf8'),
      uploadFormat: oneOf(undefined, 'csv', 'tsv', 'xlsx'),
      config: fc.record({
        system: fc.record({
          save_raw: flag,
          save_nonshared_raw: flag,
          magic_variable: flag,
          feature_description: oneOf(undefined, undefined, undefined, false),
          extended_mode: oneOf(undefined, 'MultiDataTile'),
        }),
        smarttable: fc.record({ save_table_file: oneOf(false, false, true) }),
      }),
    })
    .map(({ rows, saving, hasPlainForm, nameEncoding, uploadFormat, config }) => ({
      ...save(rows, saving),
      zip: ZIP.map((path) => ({ path, encoding: nameEncoding })),
      uploadFormat,
      tweak: hasPlainForm ? plainForm() : undefined,
      config: JSON.stringify(config),
    }));
}

export function randomBatches(count, seed) {
  const batches = fc.sample(fc.oneof(...[0, 1, 2].map(batchOf)), { seed, numRuns: count, unbiased: true });
  return batches.map((batch, at) => ({ title: `random batch ${at} of seed ${seed}`, ...batch }));
}
