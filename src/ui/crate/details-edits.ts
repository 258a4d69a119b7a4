import { canLinkTo } from '../../core/crate/check-entity';
import { type CrateDetails, NO_DETAILS, type Profile, PROFILES, type Values } from '../../core/crate/details';
import {
  type FormDefinition,
  formOf,
  hasEntries,
  linkTarget,
  planType,
  PROJECT_FORM,
  typedId,
} from '../../core/crate/forms';
import { confirm } from '../shared/confirm';
import { setCrateDetails, useBatch } from '../store/batch';

const currentDetails = (): CrateDetails => useBatch.getState().crateDetails ?? NO_DETAILS;

export const changeDetails = (change: Partial<CrateDetails>): void =>
  setCrateDetails({ ...currentDetails(), ...change });

/** The details have no undo, so a card that holds anything goes only once the user has agreed. */
export async function removeCard(values: Values, remove: () => void): Promise<void> {
  const isFilled = Object.entries(values).some(([name, typed]) => name !== '@type' && typed);
  if (!isFilled || (await confirm({ title: 'removeCardTitle', body: 'removeCardBody', action: 'removeCardAction' })))
    remove();
}

export function chooseProfile(profile: Profile): void {
  const { entries, plan } = currentDetails();
  changeDetails({
    profile,
    entries: hasEntries(profile) && entries.length === 0 ? [{}] : entries,
    plan: profile === 'ginfork' ? { experimentPackageList: 'data/', ...plan } : plan,
  });
}

/** While an entity's `@id` is being retyped it can be blank, or another's. Its links wait under the last one that was its own. */
const linkedAs = new WeakMap<Values, string>();

/** The values with each link to `before` turned into one to `after`. */
function relinked(values: Values, form: FormDefinition, before: string, after: string): Values {
  const follow = (name: string, text = ''): string => {
    const property = form[name];
    if (!property || linkTarget(property.type) === undefined) return text;
    return text
      .split('\n')
      .map((line) => (line === before ? after : line))
      .join('\n');
  };
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, follow(name, text)]));
}

/** Replaces an entity or, with no `values`, removes it. Links follow its `@id`. */
export function changeEntity(at: number, values?: Values): void {
  const { profile, project, plan, entries, entities } = currentDetails();
  const isUnique = (id: string): boolean =>
    id !== '' && entities.every((other, place) => place === at || typedId(other) !== id);
  const old = entities[at] ?? {};
  const before = linkedAs.get(old) ?? typedId(old);
  const after = typedId(values ?? {});
  const isIdPending = values !== undefined && !isUnique(after);
  if (isIdPending) linkedAs.set(values, before);
  const movesLinks = isUnique(before) && !isIdPending;
  const relink = (part: Values, form: FormDefinition): Values =>
    movesLinks ? relinked(part, form, before, after) : part;
  // What was typed for another profile is kept, and its links follow too.
  const anyForm = (typeOf: (each: Profile) => string | undefined): FormDefinition =>
    Object.fromEntries([...PROFILES, profile].flatMap((each) => Object.entries(formOf(each, typeOf(each)))));
  changeDetails({
    project: relink(project, PROJECT_FORM),
    plan: relink(plan, anyForm(planType)),
    entries: entries.map((entry) =>
      relink(
        entry,
        anyForm(() => 'DMP'),
      ),
    ),
    entities: entities
      .map((entity) =>
        relink(
          entity,
          anyForm(() => entity['@type']),
        ),
      )
      .toSpliced(at, 1, ...(values ? [values] : [])),
  });
}

/** Makes the entity with this `@id` one of `type`, where that is a kind of what it is now. */
export function narrowEntity(id: string, type: string): void {
  const { entities } = currentDetails();
  const at = entities.findIndex(
    (values) => typedId(values) === id && values['@type'] !== type && canLinkTo(values['@type'] ?? '', type),
  );
  if (id !== '' && at >= 0) changeDetails({ entities: entities.with(at, { ...entities[at], '@type': type }) });
}
