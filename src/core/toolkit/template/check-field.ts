import { asList, asText, displayText, isNumericType, isTruthy, type Json, JsonNumber, toPlain } from '../../json/value';
import { BOUNDS, FIELD_TYPES, LENGTHS } from '../../template/field';
import { dialectPart, isUsablePattern } from '../../template/python-pattern';
import { hasType, type ShapeChecker } from '../../template/shape-checker';

const FORMATS = ['date', 'time', 'uri', 'uuid', 'markdown'];
const KEYWORDS = [
  ...'label type format description examples default const enum pattern options'.split(' '),
  ...BOUNDS,
  ...LENGTHS,
];
const RANGES = [
  ['minLength', 'maxLength'],
  ...['minimum', 'exclusiveMinimum'].flatMap((low) =>
    ['maximum', 'exclusiveMaximum'].map((high) => [low, high] as const),
  ),
] as const;

/** The toolkit takes any scalar here. The published rules want one of the field's type. */
function checkValue(item: ShapeChecker, type: string): boolean {
  const isScalar = FIELD_TYPES.some((scalar) => hasType(item.value, scalar));
  return hasType(item.value, type) || (isScalar ? item.lenient : item).report('template-type', { type });
}

function breaksOwnRules(field: ShapeChecker, value: Json): boolean {
  const choices = asList(field.at('enum').value).map(toPlain);
  const limit = (keyword: string): number => Number(displayText(field.at(keyword).value ?? 'none'));
  const number = value instanceof JsonNumber ? value.value : NaN;
  const length = typeof value === 'string' ? Array.from(value).length : NaN;
  const breaches = [
    number < limit('minimum'),
    number <= limit('exclusiveMinimum'),
    number > limit('maximum'),
    number >= limit('exclusiveMaximum'),
    length < limit('minLength'),
    length > limit('maxLength'),
  ];
  return breaches.includes(true) || (choices.length > 0 && !choices.includes(toPlain(value)));
}

function checkValues(field: ShapeChecker, type: string): void {
  for (const list of [field.at('enum'), field.at('examples')]) {
    if (list.allow('array')) for (const item of list.children()) checkValue(item, type);
  }
  const initial = field.at('default');
  const constant = field.at('const');
  if (initial.exists && checkValue(initial, type) && breaksOwnRules(field, initial.value ?? null))
    initial.report('template-default-refused', { value: displayText(initial.value ?? null) });
  if (Array.isArray(field.at('enum').value) && field.at('enum').children().length === 0)
    field.at('enum').report('template-nothing-fits', { keyword: 'enum' });
  if (hasType(constant.value, 'string')) checkValue(constant, type);
  else if (constant.exists) constant.report('template-const', {});
  // The toolkit's model takes null for these, and its validator then trips over it.
  for (const keyword of ['const', 'enum', 'pattern']) {
    if (field.at(keyword).value === null) field.at(keyword).report('template-unusable', { keyword });
  }
}

function checkLimit(limit: ShapeChecker, type: string, suits: boolean): void {
  const { value, name: keyword } = limit;
  if (value === undefined) return;
  if (!(value instanceof JsonNumber)) limit.report('template-unusable', { keyword });
  // The toolkit overlooks a limit of zero.
  else if (!suits) (isTruthy(value) ? limit : limit.lenient).report('template-keyword', { keyword, type });
  else if (!Number.isInteger(value.value)) limit.report('template-fraction', { keyword, value: value.text });
  // The toolkit's model turns a float into a whole number only within 64 bits.
  else if (/[.e]/.test(value.text) && Math.abs(value.value) >= 2 ** 63)
    limit.report('template-limit-huge', { keyword, value: value.text, digits: BigInt(value.value).toString() });
}

function checkLimits(field: ShapeChecker, type: string): void {
  for (const keyword of BOUNDS) checkLimit(field.at(keyword), type, isNumericType(type));
  for (const keyword of LENGTHS) checkLimit(field.at(keyword), type, type === 'string');
  const longest = field.at('maxLength');
  if (longest.value instanceof JsonNumber && longest.value.value < 0)
    longest.report('template-nothing-fits', { keyword: 'maxLength' });
  for (const [low, high] of RANGES) {
    const least = field.at(low).value;
    const most = field.at(high).value;
    if (least instanceof JsonNumber && most instanceof JsonNumber && least.value > most.value)
      field.at(low).report('template-empty-range', { low, high });
  }
}

function checkTextRules(field: ShapeChecker, type: string): void {
  const format = field.at('format');
  const pattern = field.at('pattern');
  if (format.exists) format.requireOneOf(...FORMATS);
  for (const rule of type === 'string' ? [] : [format, pattern]) {
    if (rule.exists) rule.lenient.report('template-keyword', { keyword: rule.name, type });
  }
  if (!pattern.allow('string') || typeof pattern.value !== 'string') return;
  const part = dialectPart(pattern.value);
  if (!isUsablePattern(pattern.value)) pattern.report('template-pattern', { pattern: pattern.value });
  else if (part) pattern.report('template-pattern-differs', { part });
}

/** Only RDE's form reads the options. */
function checkOptions(options: ShapeChecker): void {
  if (!options.allow('object')) return;
  options.reportMisspelt(['widget', 'format', 'rows', 'unit', 'placeholder']);
  for (const widget of [options.at('widget'), options.at('format')]) {
    if (widget.exists && widget.requireOneOf('textarea') && !options.at('rows').exists)
      widget.report('template-textarea-rows', {});
  }
  options.at('rows').allow('integer');
  options.at('unit').allow('string');
  const placeholder = options.at('placeholder');
  if (placeholder.allow('object')) for (const text of placeholder.children()) text.require('string');
}

/** One field of an invoice schema's `custom` section, or of a catalog schema. */
export function checkField(field: ShapeChecker): void {
  if (!field.require('object')) return;
  field.lenient.reportMisspelt(KEYWORDS);
  field.at('label').requireLabel();
  if (!field.at('type').requireOneOf(...FIELD_TYPES)) return;
  const type = asText(field.at('type').value) ?? '';
  field.at('description').allow('string');
  checkValues(field, type);
  checkLimits(field, type);
  checkTextRules(field, type);
  checkOptions(field.at('options').lenient);
}
