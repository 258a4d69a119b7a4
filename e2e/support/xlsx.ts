// Workbooks written part by part, for the ways of spelling one that no writer library offers.

import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import {
  columnLetters,
  escapeXml,
  SHEET_PART,
  STRINGS_PART,
  STYLES_PART,
  xlsxSkeleton,
} from '../../src/core/table/xlsx-parts';
import { zipOf } from './files';

const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const inline = (xml) => `t="inlineStr"><is>${xml}</is>`;
const plainCell = (text) => inline(`<t>${escapeXml(text)}</t>`);

/**
 * `cells` are the rest of each data row's `<c …` elements, under `keys`. Style n has the number format `formats[n - 1]`,
 * an ID or a code. `change` gets the parts by path, to spoil them.
 */
export function xlsxOf({ keys, cells, strings = [], formats = [], hasAddresses = true, change }) {
  const rows = [keys.map((_, at) => plainCell(`列${at}`)), keys.map(plainCell), ...cells];
  const address = (text) => (hasAddresses ? ` r="${text}"` : '');
  const rowXml = (row, at) =>
    `<row${address(at + 1)}>${row.map((cell, slot) => `<c${address(columnLetters(slot) + (at + 1))} ${cell}</c>`).join('')}</row>`;
  const idOf = (format, at) => (typeof format === 'number' ? format : 170 + at);
  const numFmts = formats.map((format, at) =>
    typeof format === 'number'
      ? ''
      : `<numFmt numFmtId="${idOf(format, at)}" formatCode="${format.replaceAll('"', '&quot;')}"/>`,
  );
  const parts = {
    ...xlsxSkeleton(['Sheet1']),
    [SHEET_PART]: `<worksheet xmlns="${MAIN}"><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
    [STRINGS_PART]: `<sst xmlns="${MAIN}">${strings.map((xml) => `<si>${xml}</si>`).join('')}</sst>`,
    [STYLES_PART]:
      `<styleSheet xmlns="${MAIN}"><numFmts>${numFmts.join('')}</numFmts><fonts><font><family val="2"/></font></fonts>` +
      '<fills><fill><patternFill/></fill></fills><borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>' +
      `<cellXfs><xf/>${formats.map((format, at) => `<xf numFmtId="${idOf(format, at)}"/>`).join('')}</cellXfs>` +
      '<cellStyles><cellStyle name="Normal" xfId="0"/></cellStyles></styleSheet>',
  };
  change?.(parts);
  return zipOf(Object.entries(parts).map(([path, content]) => ({ path, content })));
}

export function withPrefixes(parts) {
  for (const path of [SHEET_PART, STRINGS_PART, STYLES_PART, 'xl/workbook.xml'])
    parts[path] = parts[path]
      .replace(/(<!\[CDATA\[.*?\]\]>)|<(\/?)(?=\w)/gs, (_, data, slash) => data ?? `<${slash}x:`)
      .replace('xmlns=', 'xmlns:x=');
}

const oneOf = (...values) => fc.constantFrom(...values);
const PIECES = [...'aZ1 &<>"\'\n\té田𠮷😀', '&lt;', '&#65;', '_x0041_', 'x005F_', '_x', ']]>', '<t>', '\u00a0'];
const SPELLINGS = [
  escapeXml,
  (text) => Array.from(text, (character) => `&#${character.codePointAt(0)};`).join(''),
  (text) => Array.from(text, (character) => `&#x${character.codePointAt(0).toString(16)};`).join(''),
  (text) => `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`,
  (text) => `${escapeXml(text)}<!-- note -->`,
];
const RUN = fc.record({ text: fc.string({ unit: oneOf(...PIECES), maxLength: 4 }), spelling: oneOf(...SPELLINGS) });
const spelt = ({ text, spelling }) => spelling(text.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_'));

const TEXT_CELL = fc
  .record({
    runs: fc.array(RUN, { minLength: 1, maxLength: 3 }),
    startsPlain: fc.boolean(),
    phonetic: oneOf('', '<phoneticPr fontId="1"/>', '<rPh sb="0" eb="1"><t>ヨミ</t></rPh><phoneticPr fontId="1"/>'),
    gap: oneOf('', '\n  '),
    home: oneOf('shared', 'inline', 'formula'),
  })
  .map(({ runs, startsPlain, phonetic, gap, home }) => {
    if (home === 'formula') return { text: runs[0].text, xml: `t="str"><f>A1&amp;"&lt;"</f><v>${spelt(runs[0])}</v>` };
    const elements = runs.map((run) => `<t xml:space="preserve">${spelt(run)}</t>`);
    const body =
      elements.map((xml, at) => (at === 0 && startsPlain ? xml : `<r>${gap}<rPr><b/></rPr>${xml}</r>`)).join(gap) +
      phonetic;
    return {
      text: runs.map(({ text }) => text).join(''),
      ...(home === 'shared' ? { shared: body } : { xml: inline(body) }),
    };
  });

const FORMATS = [14, 31, 56, 57, 32, 'yyyy"年"m"月"d"日"', '0.00"s"'];
const OTHER_CELL = oneOf(
  ...[
    ['25', '25'],
    ['2.5', '2.50'],
    ['1e-07', '1E-7'],
    ['1000', '1e3'],
    ['12345678901234567890', '12345678901234567890'],
  ].map(([text, value]) => ({ text, xml: `t="n"><v>${value}</v>` })),
  ...[1, 2, 3, 4, 6].map((style) => ({ text: '2026-01-05 00:00:00', xml: `s="${style}"><v>46027</v>` })),
  { text: '12:00:00', xml: 's="5"><v>0.5</v>' },
  { text: '3', xml: 's="7"><f>1+2</f><v>3</v>' },
  { text: 'True', xml: 't="b"><v>1</v>' },
  { text: '', xml: 's="1">' },
);

/** Seeded workbooks that vary how their XML is spelt, each with the texts that its data rows hold. */
export function speltWorkbooks(count, seed) {
  const workbook = fc.record({
    rows: fc.array(fc.array(fc.oneof(TEXT_CELL, TEXT_CELL, OTHER_CELL), { minLength: 2, maxLength: 2 }), {
      minLength: 1,
      maxLength: 2,
    }),
    hasPrefixes: fc.boolean(),
    hasAddresses: fc.boolean(),
  });
  return fc.sample(workbook, { seed, numRuns: count }).map(({ rows, hasPrefixes, hasAddresses }) => {
    const strings = [];
    const cells = rows.map((row) => [
      plainCell('name'),
      ...row.map(({ xml, shared }) => xml ?? `t="s"><v>${strings.push(shared) - 1}</v>`),
    ]);
    const keys = ['basic/dataName', 'one', 'two'];
    return {
      bytes: xlsxOf({
        keys,
        cells,
        strings,
        formats: FORMATS,
        hasAddresses,
        change: hasPrefixes ? withPrefixes : undefined,
      }),
      texts: rows.map((row) => ['name', ...row.map(({ text }) => text)]),
    };
  });
}

const SLIPS = ['', 'x', '-1', '1.5', '999', 'none', 'A0', '2026-13-45'];

/** Seeded copies of a workbook, each with one attribute or element changed, added or taken out. */
export function alteredWorkbooks(bytes, count, seed) {
  const parts = Object.entries(unzipSync(bytes)).map(([path, content]) => [path, strFromU8(content)]);
  const places = parts.flatMap(([path, xml]) =>
    /theme|app\.xml|drawing|comments/i.test(path)
      ? []
      : Array.from(xml.matchAll(/<(?![?/])[^>]*>/g), ({ 0: tag, index }) => ({ path, tag, index })),
  );
  const change = fc.tuple(fc.nat(places.length - 1), fc.nat(4), fc.nat(20), oneOf(...SLIPS));
  return fc.sample(change, { seed, numRuns: count, unbiased: true }).map(([at, kind, pick, slip]) => {
    const { path, tag, index } = places[at];
    const attributes = tag.match(/ [\w:]+="[^"]*"/g) ?? [];
    const attribute = attributes[pick % attributes.length] ?? '\0';
    const revalued = tag.replace(attribute, attribute.replace(/".*"/s, `"${slip}"`));
    const altered = [
      revalued,
      revalued,
      tag.replace(attribute, ''),
      tag.replace(/\/?>$/, ' extra="1"$&'),
      tag.endsWith('/>') ? '' : `${tag}${slip}`,
    ][kind];
    const entries = parts.map(([name, xml]) => ({
      path: name,
      content: name === path ? xml.slice(0, index) + altered + xml.slice(index + tag.length) : xml,
    }));
    return { title: `${path}: ${tag.slice(0, 150)} as ${altered.slice(0, 150)}`, bytes: zipOf(entries) };
  });
}
