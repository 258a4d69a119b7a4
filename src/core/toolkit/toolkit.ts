import { type Finding, finding, type Place } from '../findings/finding';
import { type Quirk, type QuirkName, QUIRKS } from './quirks';
import { FIRST_WITH_SMARTTABLE, isBefore, NEWEST, OLDEST, type Release, RELEASES } from './releases';

const QUIRKS_BY_NAME: Record<string, Quirk | undefined> = QUIRKS;

const releasesWith = ({ from = OLDEST, to = NEWEST }: Quirk): Release[] =>
  RELEASES.filter((release) => !isBefore(release, from) && !isBefore(to, release));

const RELEASES_BY_QUIRK = new Map(Object.entries<Quirk>(QUIRKS).map(([name, quirk]) => [name, releasesWith(quirk)]));

export const releaseHas = (release: Release, name: string): boolean =>
  RELEASES_BY_QUIRK.get(name)?.includes(release) === true;

/** The toolkit that a template runs, as far as that is known. */
export class Toolkit {
  /** The supported release that stands for it. */
  readonly release: Release;

  constructor(
    /** As the user or the template gave it. */
    readonly version?: string,
    private readonly chardet?: string,
  ) {
    this.release = RELEASES.findLast((release) => !isBefore(version ?? NEWEST, release)) ?? NEWEST;
  }

  has(quirk: QuirkName): boolean {
    return this.hasOn(this.release, quirk);
  }

  /** Whether the quirk is worth getting round: the toolkit has it, or might. */
  mayHave(quirk: QuirkName): boolean {
    return this.version === undefined || this.has(quirk);
  }

  /** Whether the finding holds for this toolkit. */
  meets(item: Finding): boolean {
    return this.meetsOn(this.release, item);
  }

  /** The releases on which the finding would hold. */
  releasesMeeting(item: Finding): Release[] {
    return RELEASES.filter((release) => this.meetsOn(release, item));
  }

  private meetsOn(release: Release, { quirks = [], unless = [] }: Finding): boolean {
    const has = (name: string): boolean => this.hasOn(release, name);
    return quirks.every(has) && !unless.some(has);
  }

  /** Where chardet's version is unknown, the quirks of all its versions count. */
  private hasOn(release: Release, name: string): boolean {
    const range = QUIRKS_BY_NAME[name]?.chardet;
    if (!range || this.chardet === undefined) return releaseHas(release, name);
    return !isBefore(this.chardet, range.from ?? '0') && (!range.before || isBefore(this.chardet, range.before));
  }
}

/** What there is to say of a version that is not among the supported releases. */
export function judgeVersion({ version, release }: Toolkit, place: Place): Finding[] {
  if (version === undefined || version === release) return [];
  if (isBefore(version, FIRST_WITH_SMARTTABLE)) return [finding('release-without-smarttable', { version }, place)];
  if (isBefore(version, OLDEST)) return [finding('release-untrusted', { version }, place)];
  return [finding('release-untested', { version, release }, place)];
}
