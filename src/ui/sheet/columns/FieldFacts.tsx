import type { ReactNode } from 'react';
import type { Constraint, Field } from '../../../core/template/field';
import type { TextName } from '../../../i18n/ui';
import { type Translate, useText } from '../../shared/language';

const CONSTRAINT_NAMES: Record<Constraint, TextName> = {
  minimum: 'limitMinimum',
  exclusiveMinimum: 'limitAbove',
  maximum: 'limitMaximum',
  exclusiveMaximum: 'limitBelow',
  minLength: 'limitMinLength',
  maxLength: 'limitMaxLength',
  pattern: 'limitPattern',
};

const TYPE_NAMES = new Map<string, TextName>([
  ['string', 'typeText'],
  ['number', 'typeNumber'],
  ['integer', 'typeInteger'],
  ['boolean', 'typeBoolean'],
  ['array', 'typeList'],
  ['file', 'typeFile'],
  ['date', 'typeDate'],
  ['time', 'typeTime'],
  ['date-time', 'typeDateTime'],
]);

export function typeText({ type, format }: Field, t: Translate): string {
  const name = TYPE_NAMES.get(format ?? type);
  return name ? t(name) : (format ?? type);
}

export function limitsText({ constraints = {}, choices }: Field, t: Translate): string {
  const limits = Object.entries(constraints).map(([name, value]) => t(CONSTRAINT_NAMES[name as Constraint], { value }));
  return [choices?.join(' / '), ...limits].filter(Boolean).join(', ');
}

export function FieldFacts({ field }: { field: Field }): ReactNode {
  const t = useText();
  const facts: [TextName, string | undefined][] = [
    ['fieldType', [typeText(field, t), field.unit, field.required && t('required')].filter(Boolean).join(' · ')],
    ['fieldDescription', field.description],
    ['fieldLimits', limitsText(field, t)],
    ['fieldExamples', field.examples?.join(', ')],
    ['fieldDefault', field.default],
  ];
  return (
    <dl className="facts">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt>{t(name)}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
