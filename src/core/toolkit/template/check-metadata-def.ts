import type { Finding } from '../../findings/finding';
import type { JsonDocument } from '../../json/document';
import { asText, isTruthy, JsonNumber } from '../../json/value';
import { FIELD_TYPES, URI } from '../../template/field';
import { hasType, ShapeChecker } from '../../template/shape-checker';

/** The toolkit reads a definition only when a cell uses it, and then fails on these. */
function checkUsable(definition: ShapeChecker): void {
  const unusable = (part: ShapeChecker): boolean => part.report('template-unusable', { keyword: part.name });
  const schema = definition.at('schema');
  if (schema.value !== undefined && !hasType(schema.value, 'object')) unusable(schema);
  for (const part of [definition.at('unit'), schema.at('type'), schema.at('format')]) {
    if (isTruthy(part.value) && !hasType(part.value, 'string')) unusable(part);
  }
}

const KEYWORDS = ['name', 'schema', 'unit', 'description', 'uri', 'mode', 'order', 'variable', '_feature'];

function checkPublishedRules(definition: ShapeChecker): void {
  if (!definition.require('object')) return;
  const meant = definition.reportMisspelt(KEYWORDS);
  if (!meant.includes('name')) definition.at('name').requireLabel();
  const schema = definition.at('schema');
  if (!meant.includes('schema') && schema.require('object')) {
    schema.at('type').requireOneOf('array', ...FIELD_TYPES);
    if (schema.at('format').exists) schema.at('format').requireOneOf('date-time', 'duration');
  }
  for (const name of ['description', 'mode']) definition.at(name).allow('string');
  definition.at('order').allow('integer');
  const uri = definition.at('uri');
  if (uri.allow('string') && !URI.test(asText(uri.value) ?? '')) uri.report('template-type', { type: 'uri' });
}

function checkOrders(definitions: ShapeChecker[]): void {
  const owners = new Map<string, string>();
  for (const definition of definitions) {
    const order = definition.at('order');
    if (!(order.value instanceof JsonNumber)) continue;
    const other = owners.get(order.value.text);
    if (other === undefined) owners.set(order.value.text, definition.name);
    else order.report('metadata-order-repeated', { order: order.value.text, other });
  }
}

export function checkMetadataDef(document: JsonDocument): Finding[] {
  const root = new ShapeChecker(document);
  if (!hasType(root.value, 'object')) {
    root.report('template-unusable', { keyword: '/' });
    return root.findings;
  }
  const isJsonSchema = typeof root.at('$schema').value === 'string' || root.at('type').value === 'object';
  if (isJsonSchema) root.report('metadata-def-is-schema', {});
  for (const definition of root.children()) {
    const before = root.findings.length;
    checkUsable(definition);
    if (!isJsonSchema && root.findings.length === before) checkPublishedRules(definition.lenient);
  }
  checkOrders(root.children());
  return root.findings;
}
