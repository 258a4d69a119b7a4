import { finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import type { Column } from '../table/table';
import { type Field, fileField } from '../template/field';
import { ATTRIBUTE_LISTS, SAMPLE_ID_ALIAS, type Target, targetOf } from '../template/keys';
import { attributeField } from '../template/read-fields';
import type { Template } from '../template/template';
import { attributeLabel } from '../template/terms';
import { isBlank } from '../text/blank';
import { fold, nearest, respelled, tidy } from '../text/similar';
import { isUnsupported } from '../toolkit/casting';
import type { FileIndex } from '../toolkit/file-index';
import type { DayOrder } from './day-order';
import { cellReader, type CellReader } from './read-cell';

/** What a column does, worked out once for all its rows. */
export interface ColumnPlan {
  slot: number;
  /** The key as RDE must see it. */
  key: string;
  label: string;
  target: Target;
  /** Absent where the cells go only into the row's CSV. */
  field?: Field;
  read: CellReader;
  findings: Finding[];
  /** A problem of the column that stops RDE only once a cell is filled, and what to say until then. */
  whenFilled?: Finding;
  whenEmpty?: Finding;
}

/** The key that `written` stands for, allowing for letter case, width and spaces. */
function meantKey(written: string, fields: Template['fields']): string {
  if (fields.has(written) || /^inputdata\S*$/.test(written)) return written;
  const plain = tidy(written).replace(
    /^(basic|custom|sample|meta)\s*[/\\]\s*/i,
    (_, section: string) => `${section.toLowerCase()}/`,
  );
  if (/^input ?data[ _-]?\d*$/i.test(plain)) return fold(plain).replace(/[ _-]/g, '');
  if (targetOf(plain).kind === 'none') return written;
  const list = ATTRIBUTE_LISTS.find((name) => fold(plain).startsWith(fold(`sample/${name}.`)));
  const key = list ? `sample/${list}${fold(plain).slice(`sample/${list}`.length)}` : plain;
  return fields.has(key) ? key : (respelled(key, fields.keys()) ?? key);
}

/** The template's key that `written` most likely means: a typo, a missing or wrong prefix, or a field's label. */
function suggestKey(written: string, fields: Iterable<Field>): string | undefined {
  const open = [...fields].filter(({ isVariable }) => !isVariable);
  const nameOf = (key: string): string => fold(key.slice(key.indexOf('/') + 1));
  const name = nameOf(tidy(written));
  const byName = open.find(({ key, label }) => [nameOf(key), fold(label.ja), fold(label.en)].includes(name));
  const number = /\d*$/.exec(name)?.[0] || '1';
  return byName?.key ?? nearest(written, [...open.map(({ key }) => key), `inputdata${number}`]);
}

interface Context {
  template: Template;
  index?: FileIndex;
  dayOrders?: Map<number, DayOrder | undefined>;
  /** The template's fields that no column fills. */
  unused: Field[];
}

function planColumn(
  { slot, label, key: written }: Column,
  key: string,
  position: number,
  isRepeat: boolean,
  context: Context,
): ColumnPlan {
  const { template, index, unused } = context;
  const { schema, metadataDef } = template.files;
  const target = targetOf(key);
  const place = { slot, column: key };
  const fixes = (...more: Fix[]): typeof place & { fixes: Fix[] } => {
    const suggestion = suggestKey(key, unused);
    return {
      ...place,
      fixes: [...(suggestion && suggestion !== key ? [{ kind: 'setKey', key: suggestion } as const] : []), ...more],
    };
  };
  const findings =
    key === written ? [] : [finding('key-spelling', { written, key }, { ...place, fixes: [{ kind: 'setKey', key }] })];
  const mapped = (field: Field, ...more: Finding[]): ColumnPlan => ({
    slot,
    label,
    key,
    target,
    field,
    read: cellReader(field, { index, dayOrder: context.dayOrders?.get(slot) }),
    findings: [...findings, ...more],
  });
  const unmapped = (...more: Finding[]): ColumnPlan => ({
    slot,
    label,
    key,
    target: { kind: 'none' },
    read: cellReader(undefined),
    findings: [...findings, ...more],
  });
  const textField: Field = { key, label: { ja: key, en: key }, type: 'string' };
  const remove: Fix = { kind: 'removeColumn' };
  const unusable = (problem: Finding): ColumnPlan => ({
    ...mapped(textField),
    whenFilled: problem,
    whenEmpty: finding('key-unusable-empty', { key }, fixes(remove)),
  });

  if (target.kind === 'file') return mapped(fileField(key));
  if (target.kind === 'malformed') return unmapped(finding('key-malformed', { key }, fixes(remove)));
  if (target.kind === 'none') {
    if (isBlank(key)) return unmapped(finding('key-missing', { position }, { slot }));
    const [fix] = fixes().fixes;
    return unmapped(
      fix?.kind === 'setKey'
        ? finding('key-near-miss', { written, key: fix.key }, fixes())
        : finding('key-unmapped', { key }, place),
    );
  }
  if (isRepeat) return unmapped(finding('key-duplicate', { key }, fixes(remove)));
  if (!template.hasSample && key.startsWith('sample/'))
    return unmapped(finding('key-without-sample', { key }, { ...place, fixes: [remove] }));

  const field = template.fields.get(key === SAMPLE_ID_ALIAS ? 'sample/sampleId' : key);
  if (field?.isVariable) return unusable(finding('key-variable', { key }, { ...place, fixes: [remove] }));
  if (field && isUnsupported(field)) {
    return {
      ...mapped(field),
      whenFilled: finding(
        'format-unsupported',
        { format: field.type === 'string' ? (field.format ?? '') : field.type },
        place,
      ),
    };
  }
  if (field) return mapped(field);
  if (target.kind === 'attribute') {
    const isKnown = attributeLabel(target.termId, target.classId) && !schema;
    return mapped(attributeField(target), ...(isKnown ? [] : [finding('key-unknown-term', { key }, fixes())]));
  }
  if (target.kind === 'basic' || target.kind === 'sample')
    return mapped(textField, finding('key-unknown-field', { key }, fixes()));

  const definitions = target.kind === 'custom' ? schema : metadataDef;
  if (!definitions) return mapped(textField);
  const undeclared = finding('key-undeclared', { key, definition: definitions.name }, fixes(remove));
  // Even a blank custom/ cell makes the toolkit add a `custom` section, which such a template forbids.
  return target.kind === 'custom' && !template.hasCustom ? unmapped(undeclared) : unusable(undeclared);
}

export function planColumns(columns: Column[], setting: Omit<Context, 'unused'>): ColumnPlan[] {
  const { template } = setting;
  const keys = columns.map(({ key }) => meantKey(key, template.fields));
  const unused = [...template.fields.values()].filter(({ key }) => !keys.includes(key));
  return columns.map((column, at) => {
    const key = keys[at] ?? '';
    return planColumn(column, key, at + 1, keys.indexOf(key) < at, { ...setting, unused });
  });
}
