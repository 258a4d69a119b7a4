import { canLinkTo } from '../../core/crate/check-entity';
import { type CrateDetails, NO_DETAILS, type Profile, type Values } from '../../core/crate/details';
import { hasEntries, typedId } from '../../core/crate/forms';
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

/** Replaces an entity or, with no `values`, removes it. Links follow its `@id`. */
export function changeEntity(at: number, values?: Values): void {
  const { project, plan, entries, entities } = currentDetails();
  const isOwn = (id: string): boolean =>
    id !== '' && entities.every((other, place) => place === at || typedId(other) !== id);
  const old = entities[at] ?? {};
  const [before, after] = [linkedAs.get(old) ?? typedId(old), typedId(values ?? {})];
  const waits = values !== undefined && !isOwn(after);
  if (waits) linkedAs.set(values, before);
  const isOwnId = isOwn(before) && !waits;
  const relink = (part: Values): Values => {
    const follow = (text = ''): string =>
      text
        .split('\n')
        .map((line) => (line === before ? after : line))
        .join('\n');
    return isOwnId
      ? Object.fromEntries(Object.entries(part).map(([name, text]) => [name, name === '@id' ? text : follow(text)]))
      : part;
  };
  changeDetails({
    project: relink(project),
    plan: relink(plan),
    entries: entries.map(relink),
    entities: entities.map(relink).toSpliced(at, 1, ...(values ? [values] : [])),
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
