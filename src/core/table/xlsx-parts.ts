const OFFICE_RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const SPREADSHEET_NAMESPACE = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
export const [SHEET_PART, STYLES_PART, STRINGS_PART] = [
  'xl/worksheets/sheet1.xml',
  'xl/styles.xml',
  'xl/sharedStrings.xml',
];

export const escapeXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}

const relations = (targets: [type: string, target: string][]): string =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${targets
    .map(
      ([type, target], at) => `<Relationship Id="rId${at + 1}" Type="${OFFICE_RELATIONS}/${type}" Target="${target}"/>`,
    )
    .join('')}</Relationships>`;

export const sheetPart = (at: number): string => `xl/worksheets/sheet${at + 1}.xml`;

/** The parts of a workbook, but for its sheets, its styles and its shared strings. */
export function xlsxSkeleton(names: string[]): Record<string, string> {
  const typeOf = (part: string, type: string): string =>
    `<Override PartName="/${part}" ContentType="${SPREADSHEET_TYPE}.${type}+xml"/>`;
  const sheets = names.map((name, at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`);
  return {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">' +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      typeOf('xl/workbook.xml', 'sheet.main') +
      names.map((_, at) => typeOf(sheetPart(at), 'worksheet')).join('') +
      `${typeOf(STRINGS_PART, 'sharedStrings')}${typeOf(STYLES_PART, 'styles')}</Types>`,
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, at): [string, string] => ['worksheet', sheetPart(at).slice('xl/'.length)]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/workbook.xml': `<workbook ${SPREADSHEET_NAMESPACE} xmlns:r="${OFFICE_RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`,
  };
}

/** The column of an address like `AB12`, from 0. */
export function slotOfAddress(address: string): number {
  let slot = 0;
  for (let at = 0; at < address.length && address.charCodeAt(at) > 64; at++)
    slot = slot * 26 + (address.charCodeAt(at) & 31);
  return slot - 1;
}
