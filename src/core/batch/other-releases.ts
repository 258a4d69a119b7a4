import { advisory, blocksUpload, type Finding, isRepaired, joinRepairs, type Repair } from '../findings/finding';
import { NEWEST, OLDEST, type Release, RELEASES } from '../toolkit/releases';
import type { Toolkit } from '../toolkit/toolkit';
import type { Group } from './group';

/** One kind of finding that the batch has on some release. */
export interface Kind {
  example: Finding;
  /** For a finding of a row's own cell: the one in the first row that has it. */
  firstOf?: () => Finding | undefined;
}

/** What is known of the template's release, and how far back the batch would hold. */
export interface Reach {
  version?: string;
  /** The supported release for which the batch is checked. */
  release: Release;
  /** The oldest release from which every later one registers what is previewed, on the files as dropped. */
  holdsFrom?: Release;
  /** The same, on the upload files. */
  uploadHoldsFrom?: Release;
}

function releaseAfter(problems: Finding[], toolkit: Toolkit): Release | undefined {
  const spoilt = new Set(problems.flatMap((item) => toolkit.releasesMeeting(item)));
  return RELEASES[RELEASES.findLastIndex((release) => spoilt.has(release)) + 1];
}

/** A batch that is only partly checked holds for no release. */
export function reachOf(findings: Finding[], toolkit: Toolkit, isWhole: boolean): Reach {
  const { version, release } = toolkit;
  if (!isWhole) return { version, release };
  const problems = findings.filter(blocksUpload);
  const unrepaired = problems.filter((item) => !isRepaired(item));
  return {
    version,
    release,
    holdsFrom: releaseAfter(problems, toolkit),
    uploadHoldsFrom: releaseAfter(unrepaired, toolkit),
  };
}

/** What the upload files do for the template's release or, while that is unknown, for any. */
export function repairsFor(findings: Finding[], toolkit: Toolkit): Required<Repair> {
  const wanted = findings.filter((item) => toolkit.mayMeet(item));
  return joinRepairs(wanted.flatMap(({ repair }) => repair ?? []));
}

/** The quirk for which a finding that does not hold for the toolkit is still worth a warning. */
export function olderQuirkOf(item: Finding, toolkit: Toolkit): string | undefined {
  const isOfOlder = !toolkit.meets(item) && toolkit.mayMeet(item);
  return isOfOlder ? item.quirks?.[0] : undefined;
}

export const olderGroupId = (quirk: string): string => `older ${quirk}`;

/** Advice that needs the user says more than a repair does. */
const mostTelling = <Item>(items: Item[], findingOf: (item: Item) => Finding): Item | undefined =>
  items.find((item) => !isRepaired(findingOf(item))) ?? items[0];

/** `shown` as a warning about the releases on which any of `alike` holds. */
function olderWarning(shown: Finding, alike: Finding[], count: number, toolkit: Toolkit): Finding {
  const met = new Set(alike.flatMap((item) => toolkit.releasesMeeting(item)));
  const releases = toolkit.possible.filter((release) => met.has(release));
  return {
    ...advisory(shown),
    fixes: undefined,
    older: { from: releases[0] ?? OLDEST, to: releases.at(-1) ?? NEWEST, count },
  };
}

/** One row's findings of one quirk, as a warning for each cell. */
export function asOlderWarnings(findings: Finding[], toolkit: Toolkit): Finding[] {
  return [...new Set(findings.map(({ column }) => column))].flatMap((column) => {
    const alike = findings.filter((item) => item.column === column);
    const shown = mostTelling(alike, (item) => item);
    return shown ? olderWarning(shown, alike, 1, toolkit) : [];
  });
}

/** One warning for each quirk that the batch would meet on an older release. */
export function olderGroups(all: Kind[], cellsByQuirk: Map<string, number>, toolkit: Toolkit): Group[] {
  const quirks = all.map(({ example }) => olderQuirkOf(example, toolkit));
  return [...new Set(quirks)].flatMap((quirk) => {
    const kinds = all.filter((_, at) => quirks[at] === quirk);
    const shown = mostTelling(kinds, ({ example }) => example);
    if (quirk === undefined || !shown) return [];
    const alike = kinds.map(({ example }) => example);
    const first = olderWarning(shown.firstOf?.() ?? shown.example, alike, cellsByQuirk.get(quirk) ?? 0, toolkit);
    return { id: olderGroupId(quirk), count: 1, first, isPerRow: false };
  });
}
