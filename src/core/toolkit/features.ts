import { asObject, type JsonObject, pythonText, valueAt, writeJson } from '../json/value';
import type { Template } from '../template/template';
import { isAscii } from '../text/encoding';
import type { Dialect } from './dialect';

interface FeatureLine {
  name: string;
  start: string;
  /** Its definition has no Japanese name, which the toolkit's description step needs. */
  isUnnamed: boolean;
}

export interface FeatureRule {
  /** The metadata that goes into the description, each with the start of its line. */
  lines: FeatureLine[];
  isSwitchedOn: boolean;
  /** A definition is no object, which makes the toolkit's description step give up. */
  hasOddDefinition: boolean;
  /** The toolkit reads metadata.json in the encoding that it guessed for the definitions. */
  isAscii: boolean;
}

export function featureRule({ fields, files: { metadataDef }, config }: Template): FeatureRule {
  const features = [...fields.values()].filter(({ isFeature }) => isFeature);
  return {
    lines: features.map(({ key, label, unit }) => {
      const name = key.slice('meta/'.length);
      const isUnnamed = typeof valueAt(metadataDef?.value, name, 'name', 'ja') !== 'string';
      return { name, start: `\n${label.ja}${unit ? `(${unit})` : ''}:`, isUnnamed };
    }),
    isSwitchedOn: config.featureDescription,
    hasOddDefinition: [...(asObject(metadataDef?.value)?.values() ?? [])].some((each) => !(each instanceof Map)),
    isAscii: isAscii(metadataDef?.text ?? ''),
  };
}

/** The `_feature` lines that a tile's metadata gives, each after a line break. */
export function featureLines(constants: JsonObject, { lines }: FeatureRule): string[] {
  return lines.flatMap(({ name, start }) => {
    const value = valueAt(constants, name, 'value');
    return value === undefined ? [] : start + pythonText(value);
  });
}

/** Whether the definitions, or reading the metadata in their encoding, stop the toolkit's description step. */
export function stopsDescriptionStep(constants: JsonObject, rule: FeatureRule, { follows }: Dialect): boolean {
  const looksAt = ({ name }: FeatureLine): boolean => constants.has(name) || !follows('addsFeaturesOneByOne');
  return (
    rule.hasOddDefinition ||
    rule.lines.some((line) => line.isUnnamed && looksAt(line)) ||
    (rule.isAscii && !isAscii(writeJson(constants)))
  );
}

const withoutFirstBreak = (text: string): string => text.replace(/^\n/, '');

/** Appends the `_feature` lines to the description. Returns whether there were any that the toolkit would drop. */
export function appendFeatures(basic: JsonObject, constants: JsonObject, rule: FeatureRule, dialect: Dialect): boolean {
  if (!rule.isSwitchedOn && !dialect.follows('ignoresFeatureSwitch')) return false;
  const lines = rule.isSwitchedOn ? featureLines(constants, rule) : [];
  const written = basic.get('description');
  const givesUp = written === undefined || stopsDescriptionStep(constants, rule, dialect);
  if (dialect.fragileDescription ? !givesUp : lines.length > 0) {
    const steps = dialect.follows('addsFeaturesOneByOne') || lines.length === 0 ? lines : [lines.join('')];
    const own = written === undefined || written === null ? '' : pythonText(written);
    basic.set(
      'description',
      steps.reduce((description, step) => withoutFirstBreak(description + step), own),
    );
  }
  return givesUp && lines.length > 0;
}
