import { type ReactNode, useId } from 'react';
import { canLinkTo, isRequired } from '../../core/crate/check-entity';
import { holds } from '../../core/crate/definition';
import { type CrateDetails, NO_DETAILS, type Values } from '../../core/crate/details';
import { type FormDefinition, LICENSES, linesOf, linkTarget, propertiesOf, typedId } from '../../core/crate/forms';
import type { Finding } from '../../core/findings/finding';
import { crateLabel } from '../../i18n/crate-labels';
import type { TextName } from '../../i18n/ui';
import { FieldName } from '../shared/FieldName';
import { FieldNotes, FormField } from '../shared/FormField';
import { useLanguage, useText } from '../shared/language';
import { useBatch } from '../store/batch';
import { narrowEntity } from './details-edits';

interface Props {
  form: FormDefinition;
  values: Values;
  problems: Finding[];
  onChange: (values: Values) => void;
}

const HINTS: Record<string, TextName | undefined> = { personUrl: 'personUrlHint', innerFolder: 'innerFolderHint' };

/** What a link can point to, by `@id`. */
function linkChoices(to: string, { entities }: CrateDetails): Map<string, string> {
  // An organisation that was typed once can also be the hosting institution.
  const fits = (type = ''): boolean => canLinkTo(to, type) || canLinkTo(type, to);
  const own = entities.filter((values) => fits(values['@type']) && typedId(values) !== '');
  return new Map([
    ...(to === 'License' ? LICENSES : []),
    ...own.map((values) => [typedId(values), values.name || typedId(values)] as const),
  ]);
}

const OWN_TO_EACH = ['@id', 'name', 'description', 'tiles'];

/** What other cards have under the same name, such as the research field. */
function typedElsewhere(name: string, own: Values, { project, plan, entries, entities }: CrateDetails): string[] {
  const others = [project, plan, ...entries, ...entities].filter((values) => values !== own);
  return [...new Set(others.map((values) => values[name] ?? ''))].filter(Boolean);
}

function LinkList({
  name,
  text,
  choices,
  problems,
  hint,
  onCommit,
}: {
  name: ReactNode;
  text: string;
  choices: Map<string, string>;
  problems: Finding[];
  hint?: string;
  onCommit: (text: string) => void;
}): ReactNode {
  const id = useId();
  const chosen = linesOf(text);
  const toggle = (target: string): void =>
    onCommit((chosen.includes(target) ? chosen.filter((other) => other !== target) : [...chosen, target]).join('\n'));
  return (
    <div className="form-field" role="group" aria-labelledby={id}>
      <span id={id}>{name}</span>
      {[...new Set([...choices.keys(), ...chosen])].map((target) => (
        <label key={target} className="choice">
          <input type="checkbox" checked={chosen.includes(target)} onChange={() => toggle(target)} />
          {choices.get(target) ?? target}
        </label>
      ))}
      <FieldNotes problems={problems} hint={hint} />
    </div>
  );
}

/** The fields of one entity, drawn from the same definition that checks it. */
export function DetailsFields({ form, values, problems, onChange }: Props): ReactNode {
  const t = useText();
  const language = useLanguage();
  const details = useBatch((state) => state.crateDetails) ?? NO_DETAILS;
  const properties = { ...propertiesOf(values, form), hasPart: details.entries };
  const plan = propertiesOf(details.plan, form);

  return Object.entries(form).map(([name, property]) => {
    const { type, onlyWhen } = property;
    const value = values[name] ?? '';
    if (onlyWhen && !holds(onlyWhen, properties) && value === '') return null;
    const label = crateLabel(name === 'name' && values['@type'] === 'Person' ? 'personName' : name, language);
    const target = linkTarget(type);
    const links = target === undefined ? undefined : linkChoices(target, details);
    const item = type.kind === 'list' ? type.of : type;
    const format = item.kind === 'text' ? item.format : undefined;
    const hint = name === 'tiles' ? 'tilesHint' : HINTS[format ?? ''];
    const common = {
      name: (
        <FieldName
          field={{ label: { en: label, ja: label }, required: isRequired(name, property, properties, plan) }}
        />
      ),
      problems: problems.filter((problem) => problem.property === name),
      hint: links?.size === 0 ? t('addFirst', { type: crateLabel(target ?? '', language) }) : hint && t(hint),
      onCommit: (typed: string) => {
        onChange({ ...values, [name]: typed });
        if (target !== undefined) narrowEntity(typed, target);
      },
    };
    if (links && type.kind === 'list') return <LinkList key={name} {...common} text={value} choices={links} />;
    return (
      <FormField
        key={name}
        {...common}
        isLive
        suggestions={OWN_TO_EACH.includes(name) ? undefined : typedElsewhere(name, values, details)}
        value={value}
        choices={
          links
            ? [...links.keys()]
            : type.kind === 'choice'
              ? type.choices
              : type.kind === 'boolean'
                ? ['true', 'false']
                : undefined
        }
        labelOf={(option) => links?.get(option) ?? crateLabel(option, language)}
        isDate={format === 'isoDate'}
        rows={type.kind === 'list' || (name === 'description' && !('@id' in form)) ? 2 : undefined}
      />
    );
  });
}
