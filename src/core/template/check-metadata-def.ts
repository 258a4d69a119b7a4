import type { Finding } from '../findings/finding';
import type { JsonDocument } from '../json/document';
import { isTruthy } from '../json/value';
import { hasType, ShapeChecker } from './shape-checker';

/** The toolkit reads a definition only when a cell uses it, and then fails on these. */
function checkUsable(definition: ShapeChecker): void {
  const unusable = (part: ShapeChecker): boolean => part.report('template-unusable', { keyword: part.name });
  const schema = definition.at('schema');
  if (schema.value !== undefined && !hasType(schema.value, 'object')) unusable(schema);
  for (const part of [definition.at('unit'), schema.at('type'), schema.at('format')]) {
    if (isTruthy(part.value) && !hasType(part.value, 'string')) unusable(part);
  }
}

export function checkMetadataDef(document: JsonDocument): Finding[] {
  const root = new ShapeChecker(document);
  if (hasType(root.value, 'object')) root.children().forEach(checkUsable);
  else root.report('template-unusable', { keyword: '/' });
  return root.findings;
}
