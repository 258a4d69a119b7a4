import { asObject, isTruthy, type JsonObject, pythonText, valueAt, writeJson } from '../json/value';
import type { Template } from '../template/template';
import { isAscii } from '../text/encoding';
import type { Dialect } from './dialect';

export interface FeatureRule {
  /** The metadata that goes into the description, each with the start of its line. */
  lines: { name: string; start: string }[];
  /** The definitions hold something that makes the toolkit's description step give up. */
  breaksToolkit: boolean;
  /** The toolkit reads metadata.json in the encoding that it guessed for the definitions. */
  isAscii: boolean;
}

export function featureRule({ fields, files: { metadataDef }, config }: Template): FeatureRule {
  const features = config.featureDescription ? [...fields.values()].filter(({ isFeature }) => isFeature) : [];
  const definitions = [...(asObject(metadataDef?.value)?.values() ?? [])];
  return {
    lines: features.map(({ key, label, unit }) => ({
      name: key.slice('meta/'.length),
      start: `\n${label.ja}${unit ? `(${unit})` : ''}:`,
    })),
    breaksToolkit:
      !config.featureDescription ||
      definitions.some(
        (each) =>
          !(each instanceof Map) || (isTruthy(each.get('_feature')) && typeof valueAt(each, 'name', 'ja') !== 'string'),
      ),
    isAscii: isAscii(metadataDef?.text ?? ''),
  };
}

/** Appends the `_feature` lines to the description. Returns whether there were any that the toolkit would drop. */
export function appendFeatures(basic: JsonObject, constants: JsonObject, rule: FeatureRule, dialect: Dialect): boolean {
  let added = '';
  for (const { name, start } of rule.lines) {
    const value = valueAt(constants, name, 'value');
    if (value !== undefined) added += start + pythonText(value);
  }
  const written = basic.get('description');
  const givesUp = written === undefined || rule.breaksToolkit || (rule.isAscii && !isAscii(writeJson(constants)));
  if (dialect.fragileDescription ? !givesUp : added !== '') {
    const description = written === undefined || written === null ? '' : pythonText(written);
    basic.set('description', added ? (description + added).replace(/^\n/, '') : description);
  }
  return givesUp && added !== '';
}
