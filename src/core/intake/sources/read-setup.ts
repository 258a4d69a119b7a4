import { isSideRole, SIDE_ROLES } from '../../files/input-file';
import { refuseAny } from '../../findings/refusal';
import { asText, displayText } from '../../json/value';
import { readPins } from '../../template/pins';
import { ShapeChecker } from '../../template/shape-checker';
import { readTemplateFile, type TemplateFile } from '../../template/template-file';
import { isVersion } from '../../toolkit/releases';
import { type Setup, SETUP_FORMAT, SETUP_VERSION } from './setup';
import { inputOfKept } from './source';

const KEPT_ROLES = ['schema', 'invoice', 'metadataDef', 'config', 'requirements', ...SIDE_ROLES];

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
  if (
    !rule.require('object') ||
    !rule.at('kind').requireOneOf('fix', 'completePaths', 'fillMerged', 'renameSample', 'link', 'parts', 'replace')
  )
    return;
  const kind = rule.at('kind').value;
  if (kind === 'renameSample') requireTexts(rule, ['from', 'to']);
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
  for (const column of itemsOf(root.at('columns'))) requireTexts(column, ['label', 'key'], ['heading']);
  for (const sample of itemsOf(root.at('samples'))) requireTexts(sample, ['name', 'id']);
  for (const print of itemsOf(root.at('handedOut'))) print.require('string');
  itemsOf(root.at('rules')).forEach(checkRule);
  refuseAny(root.findings);

  const setup = JSON.parse(document.text) as Setup;
  for (const file of setup.templates.flatMap(({ files }) => files)) {
    if (file.role === 'requirements') await readPins(inputOfKept(file));
    else if (!isSideRole(file.role)) await readTemplateFile(inputOfKept(file));
  }
  return setup;
}
