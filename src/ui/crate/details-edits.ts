import { type CrateDetails, NO_DETAILS, type Profile, type Values } from '../../core/crate/details';
import { hasEntries, typedId } from '../../core/crate/forms';
import { useBatch } from '../store/batch';

const currentDetails = (): CrateDetails => useBatch.getState().crateDetails ?? NO_DETAILS;

export const changeDetails = (change: Partial<CrateDetails>): void =>
  useBatch.setState({ crateDetails: { ...currentDetails(), ...change } });

export function chooseProfile(profile: Profile): void {
  const { entries, plan } = currentDetails();
  changeDetails({
    profile,
    entries: hasEntries(profile) && entries.length === 0 ? [{}] : entries,
    plan: profile === 'ginfork' ? { experimentPackageList: 'data/', ...plan } : plan,
  });
}

/** Replaces an entity or, with no `values`, removes it. Links follow its `@id`. */
export function changeEntity(at: number, values?: Values): void {
  const { project, plan, entries, entities } = currentDetails();
  const [before, after] = [typedId(entities[at] ?? {}), typedId(values ?? {})];
  const isOwnId = before !== '' && entities.filter((other) => typedId(other) === before).length === 1;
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
