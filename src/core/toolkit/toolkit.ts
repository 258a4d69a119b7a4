import { type Finding, finding, type Place } from '../findings/finding';
import type { Pins } from './pins';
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
  /** As the user or the template gave it. */
  readonly version?: string;
  /** The supported releases that it may be. */
  readonly possible: Release[];
  /** The earlier releases have no SmartTable mode, or one that cannot be trusted. */
  readonly hasSmartTable: boolean;
  /** The first releases have no sections in their config. */
  readonly readsFlatConfig: boolean;
  private readonly chardets?: string[];

  /** A release that the user has `chosen` outranks the template's pins. */
  constructor(pins: Partial<Pins> = {}, chosen?: string) {
    const version = chosen ?? pins.rdetoolkit;
    const standIn = (each: string): Release => RELEASES.findLast((release) => !isBefore(each, release)) ?? NEWEST;
    const allowed = version === undefined ? pins.releases?.filter((each) => !isBefore(each, OLDEST)) : [version];
    this.version = version;
    this.possible = [...new Set(allowed?.map(standIn) ?? RELEASES)];
    this.release = this.possible.at(-1) ?? NEWEST;
    this.hasSmartTable = !isBefore(version ?? NEWEST, OLDEST);
    this.readsFlatConfig = isBefore(version ?? NEWEST, '1.0.2');
    this.chardets = pins.chardets;
  }

  has(quirk: QuirkName): boolean {
    return this.hasOn(this.release, quirk);
  }

  /** Whether the quirk is worth getting round: the toolkit has it, or might. */
  mayHave(quirk: QuirkName): boolean {
    return this.possible.some((release) => this.hasOn(release, quirk));
  }

  /** Whether the finding holds on any release that the toolkit may be. */
  mayMeet(item: Finding): boolean {
    return this.possible.some((release) => this.meetsOn(release, item));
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
    if (!this.hasSmartTable) return quirks.length + unless.length === 0;
    const has = (name: string): boolean => this.hasOn(release, name);
    return quirks.every(has) && !unless.some(has);
  }

  /** Where chardet's version is unknown, the quirks of all that it may be count. */
  private hasOn(release: Release, name: string): boolean {
    const range = QUIRKS_BY_NAME[name]?.chardet;
    if (!range || !this.chardets) return releaseHas(release, name);
    return this.chardets.some(
      (chardet) => !isBefore(chardet, range.from ?? '0') && (!range.before || isBefore(chardet, range.before)),
    );
  }
}

/** What there is to say of a version that is not among the supported releases. */
export function judgeVersion({ version, release }: Toolkit, place: Place): Finding[] {
  if (version === undefined || version === release) return [];
  if (isBefore(version, FIRST_WITH_SMARTTABLE)) return [finding('release-without-smarttable', { version }, place)];
  if (isBefore(version, OLDEST)) return [finding('release-untrusted', { version }, place)];
  return [finding('release-untested', { version, release }, place)];
}
