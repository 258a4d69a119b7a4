import type { Finding } from '../../findings/finding';
import { asList, valueAt } from '../../json/value';
import { ATTRIBUTE_LISTS } from '../../template/keys';
import { ShapeChecker } from '../../template/shape-checker';
import type { TemplateFile } from '../../template/template-file';

/** Problems of the base invoice that no row can cure. Its values are checked as part of each tile. */
export function checkBaseShape(invoice: TemplateFile, schema?: TemplateFile): Finding[] {
  const root = new ShapeChecker(invoice);
  if (!root.require('object')) return root.findings;
  root.at('basic').require('object');
  const allowed = ['datasetId', 'basic', ...asList(valueAt(schema?.value, 'required'))];
  for (const section of root.children()) {
    if (schema && section.exists && !allowed.includes(section.name))
      section.report('base-extra-section', { section: section.name });
  }
  for (const name of ['custom', 'sample']) {
    if (root.at(name).value === null && allowed.includes(name))
      root.at(name).report('base-section-missing', { section: name });
    else root.at(name).allow('object');
  }
  for (const list of ATTRIBUTE_LISTS.map((name) => root.at('sample', name))) {
    if (list.allow('array')) for (const entry of list.children()) entry.require('object');
  }
  return root.findings;
}
