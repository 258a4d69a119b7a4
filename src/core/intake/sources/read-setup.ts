import { isSideRole, SIDE_ROLES } from '../../files/input-file';
import { refuseAny } from '../../findings/refusal';
import { asText, displayText } from '../../json/value';
import { ShapeChecker } from '../../template/shape-checker';
import { readTemplateFile, type TemplateFile } from '../../template/template-file';
import { readPins } from '../../toolkit/pins';
import { isVersion } from '../../toolkit/releases';
import { migratedSetup, type Setup, SETUP_FORMAT, SETUP_VERSION } from './setup';
import { inputOfKept } from './source';

const KEPT_ROLES = ['schema', 'invoice', 'metadataDef', 'config', 'requirements', ...SIDE_ROLES];

const RULE_KINDS = [
  'fix',
  'completePaths',
  'fillMerged',
  'fillDittos',
  'correct',
  'renameSample',
  'link',
  'parts',
  'replace',
];

function requireTexts(item: ShapeChecker, names: string[], optional: string[] = []): void {
  if (!item.require('object')) return;
  for (const name of names) item.at(name).require('string');
  for (const name of optional) if (item.at(name).value !== undefined) item.at(name).require('string');
}

const itemsOf = (list: ShapeChecker): ShapeChecker[] => (list.require('array') ? list.children() : []);

function checkReplace(rule: ShapeChecker): void {
  requireTexts(rule, ['query', 'replacement']);
  if (rule.at('query').value === '') rule.at('query').report('template-missing', { name: 'query' });
  for (const name of ['matchesCase', 'isWholeCell']) rule.at(name).require('boolean');
  for (const column of itemsOf(rule.at('columns'))) column.require('string');
}

function checkRule(rule: ShapeChecker): void {
  if (!rule.require('object') || !rule.at('kind').requireOneOf(...RULE_KINDS)) return;
  const kind = rule.at('kind').value;
  if (kind === 'renameSample') requireTexts(rule, ['from', 'to']);
  if (kind === 'correct') requireTexts(rule, ['column', 'from', 'to']);
  if (kind === 'link') requireTexts(rule, [], ['datasetId']);
  if (kind === 'link' && rule.at('sample').value !== undefined) requireTexts(rule.at('sample'), ['name', 'id']);
  if (kind === 'parts') requireTexts(rule, ['source', 'separators']);
  if (kind === 'parts') for (const target of itemsOf(rule.at('targets'))) target.require('string');
  if (kind === 'replace') checkReplace(rule);
  if (kind !== 'fix') return;
  requireTexts(rule, ['code'], ['column', 'value']);
  if (rule.at('fix', 'kind').requireOneOf('setCell', 'removeRow') && rule.at('fix', 'kind').value === 'setCell')
    requireTexts(rule.at('fix'), ['text'], ['drops']);
}

function checkKeptFile(file: ShapeChecker): void {
  requireTexts(file, ['path', 'base64']);
  file.at('role').requireOneOf(...KEPT_ROLES);
  const base64 = asText(file.at('base64').value) ?? '';
  if (/[^\w+/=]|_|=[^=]|===/.test(base64) || base64.length % 4 !== 0)
    file.at('base64').report('template-type', { type: 'base64' });
}

function requireTextsByName(item: ShapeChecker): void {
  if (item.require('object')) for (const text of item.children()) text.require('string');
}

function checkFiles(files: ShapeChecker): void {
  for (const file of itemsOf(files)) {
    requireTexts(file, ['name']);
    for (const name of ['size', 'crc']) if (file.at(name).value !== undefined) file.at(name).require('integer');
  }
}

function checkTypedRow(row: ShapeChecker): void {
  if (!row.require('object')) return;
  for (const name of ['read', 'typed']) requireTextsByName(row.at(name));
  checkFiles(row.at('files'));
}

function checkUpload(upload: ShapeChecker): void {
  requireTexts(upload, ['id'], ['datasetId']);
  upload.at('savedAt').require('integer');
  requireTextsByName(upload.at('form'));
  for (const text of [...itemsOf(upload.at('downloads')), ...itemsOf(upload.at('keys'))]) text.require('string');
  for (const row of itemsOf(upload.at('rows'))) {
    requireTexts(row, ['name'], ['written']);
    for (const text of itemsOf(row.at('values'))) text.require('string');
    checkFiles(row.at('files'));
  }
}

/** Throws a Refusal that places each mistake in the file. */
export async function readSetup(document: TemplateFile): Promise<Setup> {
  const root = new ShapeChecker(document);
  const version = root.at('version');
  root.at('format').requireOneOf(SETUP_FORMAT);
  if (version.require('integer') && Number(displayText(version.value ?? '')) > SETUP_VERSION)
    version.report('setup-newer', {});
  refuseAny(root.findings);

  requireTexts(root, ['name'], ['log', 'release', 'sheet', 'crateDetails']);
  const release = asText(root.at('release').value);
  if (release !== undefined && !isVersion(release))
    root.at('release').report('template-value', { value: release, allowed: 'X.Y.Z' });
  if (root.at('ids').value !== undefined)
    requireTexts(root.at('ids'), [], ['datasetId', 'dataOwnerId', 'instrumentId', 'ownerName', 'instrumentName']);
  for (const template of itemsOf(root.at('templates'))) itemsOf(template.at('files')).forEach(checkKeptFile);
  for (const pair of itemsOf(root.at('baseTexts'))) for (const at of [0, 1]) pair.at(at).require('string');
  for (const column of itemsOf(root.at('columns'))) requireTexts(column, ['label', 'key'], ['heading', 'fileLabel']);
  for (const sample of itemsOf(root.at('samples'))) requireTexts(sample, ['name', 'id'], ['owner', 'composition']);
  if (displayText(version.value ?? '') === '1' || root.at('handedOut').exists) {
    for (const outline of itemsOf(root.at('handedOut'))) outline.require('string');
  } else {
    itemsOf(root.at('typed')).forEach(checkTypedRow);
    itemsOf(root.at('uploads')).forEach(checkUpload);
    for (const rule of itemsOf(root.at('rules')))
      if (rule.at('kind').value === 'link') rule.at('sample').require('object');
  }
  itemsOf(root.at('rules')).forEach(checkRule);
  refuseAny(root.findings);

  const setup = migratedSetup(JSON.parse(document.text) as Setup);
  for (const file of setup.templates.flatMap(({ files }) => files)) {
    if (file.role === 'requirements') await readPins(inputOfKept(file));
    else if (!isSideRole(file.role)) await readTemplateFile(inputOfKept(file));
  }
  return setup;
}
