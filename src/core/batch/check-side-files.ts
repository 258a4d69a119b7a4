import { SIDE_ROLES, type TemplateRole } from '../files/input-file';
import { advisory, type Finding, finding, severityOf } from '../findings/finding';
import { asList, toPlain, valueAt } from '../json/value';
import { ShapeChecker } from '../template/shape-checker';
import type { Template } from '../template/template';
import type { TemplateFile } from '../template/template-file';
import { checkFieldSection } from '../toolkit/template/check-schema';
import { judgeTemplateFile } from '../toolkit/template/judge-template';
import { compileSchema } from './check-invoice';
import { checkMetadataFile } from './check-metadata';
import type { Patterns } from './pattern-guard';
import { violationsOf } from './violation';

function checkCatalogSchema(schema: TemplateFile): Finding[] {
  const root = new ShapeChecker(schema);
  if (root.require('object') && root.at('properties').require('object')) {
    checkFieldSection(root.at('properties', 'catalog'));
    if (!asList(root.at('required').value).includes('catalog'))
      root.at('properties', 'catalog').lenient.report('template-section', { section: 'catalog' });
  }
  // The toolkit never reads a catalog, so the limits of its own schema model do not apply.
  return root.findings.flatMap((item) => {
    if (['template-fraction', 'template-limit-huge', 'template-const'].includes(item.code)) return [];
    const isOptional = item.code === 'template-missing' && item.params.name === 'required';
    // NIMS's own templates give one example where the rules want a list.
    const isExample = /\/examples(\/\d+)?$/.test(item.source?.path ?? '');
    return isOptional || isExample || severityOf(item) === 'upload' ? advisory(item) : item;
  });
}

function checkCatalog(
  catalog: TemplateFile,
  schema: TemplateFile,
  schemaFindings: Finding[],
  patterns: Patterns,
): Finding[] {
  const { validate, findings } = compileSchema(schema, schemaFindings, patterns);
  for (const { key, path, problem } of violationsOf(validate(toPlain(catalog.value)), catalog.value)) {
    const named = problem.code === 'required' ? finding('template-missing', { name: String(path.at(-1)) }) : problem;
    findings.push({ ...named, ...catalog.placeOf(path), column: key, fixes: [] });
  }
  for (const entry of new ShapeChecker(catalog, findings).at('catalog').children()) {
    if (!valueAt(schema.value, 'properties', 'catalog', 'properties', entry.name))
      entry.report('catalog-undeclared', { name: entry.name });
  }
  return findings;
}

/** The catalog, its schema and a metadata.json. */
export function checkSideFiles(template: Template, patterns: Patterns): Finding[] {
  const { catalogSchema, catalog, metadata, metadataDef } = template.files;
  const ofSchema = catalogSchema ? checkCatalogSchema(catalogSchema) : [];
  const lacking = (role: TemplateRole, { name: file }: TemplateFile): Finding[] => [
    finding('not-checked', { role }, { file }),
  ];
  return [
    ...SIDE_ROLES.flatMap((role) => template.files[role] ?? [])
      .flatMap(judgeTemplateFile)
      .map(advisory),
    ...ofSchema,
    ...(catalog
      ? catalogSchema
        ? checkCatalog(catalog, catalogSchema, ofSchema, patterns)
        : lacking('catalogSchema', catalog)
      : []),
    ...(metadata ? checkMetadataFile(metadata, template) : []),
    ...(metadata && !metadataDef ? lacking('metadataDef', metadata) : []),
  ];
}
