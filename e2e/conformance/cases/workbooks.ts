import { readFileSync } from 'node:fs';
import { SHEET_PART, STYLES_PART } from '../../../src/core/table/xlsx-parts';
import { inline, withPrefixes, xlsxOf } from '../../support/xlsx';

const KEYS = ['basic/dataName', 'custom/note'];
const book = (cell, more) => ({
  name: 'smarttable_t.xlsx',
  table: xlsxOf({ keys: KEYS, cells: [[inline('<t>a</t>'), cell]], ...more }),
});
const shared = (xml) => book('t="s"><v>0</v>', { strings: [xml] });
const dated = (format, more) =>
  book('s="1"><v>46027</v>', { keys: [KEYS[0], 'custom/day'], formats: [format], ...more });
const altered = (change) => book(inline('<t>x</t>'), { change });
const replacing = (path, from, to) => altered((parts) => (parts[path] = parts[path].replace(from, to)));
const created = (moment) =>
  altered(
    (parts) =>
      (parts['docProps/core.xml'] =
        `<coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" xmlns:d="http://purl.org/dc/terms/"><d:created>${moment}</d:created></coreProperties>`),
  );
const written = (text) => ({ rows: [KEYS, ['a', text]], uploadFormat: 'xlsx' });

export const WORKBOOK_CASES = [
  ['a reference to a rare kanji', '', book(inline('<t>&#134071;&#x7530;</t>'))],
  ['plain text and then runs', '', shared('<t>TiO</t><r><t>2</t></r><r><t xml:space="preserve"> film</t></r>')],
  ['an empty string with a phonetic setting', '', shared('<t/><phoneticPr fontId="1"/>')],
  ['a formula that gave an entity', '', book('t="str"><f>A3</f><v>a&amp;lt;b</v>')],
  ['x005F_ in a shared string', 'workbook-values', shared('<t>ax005F_b</t>')],
  ['an escaped escape', '', shared('<t>map_x005F_x0010_.xy</t>')],
  ...[31, 56, 57].map((id) => [`the built-in date format ${id}`, 'workbook-values', dated(id)]),
  ['a date format of only the era’s year', 'workbook-values', dated('[$-411]ggge"年"')],
  ['prefixes on every element', '', dated(14, { change: withPrefixes })],
  [
    'a workbook with filters, rules and a chart',
    '',
    { name: 'smarttable_t.xlsx', table: readFileSync('e2e/fixtures/smarttable_features.xlsx') },
  ],
  [
    'a strict workbook',
    'workbook-shape',
    altered((parts) => {
      for (const path in parts)
        parts[path] = parts[path].replace(
          'schemas.openxmlformats.org/spreadsheetml/2006/main',
          'purl.oclc.org/ooxml/spreadsheetml/main',
        );
    }),
  ],
  ['an empty fill', 'workbook-shape', replacing(STYLES_PART, '<fill><patternFill/></fill>', '<fill/>')],
  ['a font family out of range', 'workbook-shape', replacing(STYLES_PART, 'val="2"', 'val="34"')],
  ['a named style with no format', 'workbook-shape', replacing(STYLES_PART, 'xfId="0"', 'xfId="9"')],
  [
    'an unknown attribute',
    'workbook-shape',
    replacing('xl/workbook.xml', '<workbookView/>', '<workbookView WindowWidth="1"/>'),
  ],
  ['cells out of order', 'workbook-shape', replacing(SHEET_PART, /(<c r="A3".*?<\/c>)(<c r="B3".*?<\/c>)/, '$2$1')],
  ['a creation time', '', created('2026-01-05T10:00:00Z')],
  ['a creation date with no time', 'workbook-shape', created('2026-01-05')],
  [
    'backslashes in the parts’ names',
    'workbook-shape',
    altered((parts) => {
      parts[SHEET_PART.replaceAll('/', '\\')] = parts[SHEET_PART];
      delete parts[SHEET_PART];
    }),
  ],
  [
    'a web page named .xls',
    'table-format',
    {
      name: 'smarttable_t.xls',
      table: `<html><body><table><tr><td>a</td><td>b</td></tr><tr><td>${KEYS.join('</td><td>')}</td></tr><tr><td>007</td><td>&#134071; 25&deg;C &amp;lt;</td></tr></table></body></html>`,
    },
  ],
  ...['map_x0010_y0020.xy', '_x0010_x0020_', 'ax005F_b', '_x005F_x0041_'].map((text) => [
    `“${text}” written to xlsx`,
    '',
    written(text),
  ]),
  ['a cell too long for Excel, written to xlsx', '', written('x'.repeat(32_768))],
];
