import { foldLookAlikes } from '../text/similar';

/** How many rows use one name. */
export interface NameTally {
  name: string;
  count: number;
  /** The first of those rows, where there are several. */
  first?: object;
  /** The names that differ from it only in case, width or punctuation, with itself. */
  alike: NameTally[];
}

/** Equal for `LCO-A`, `lco_a`, `LCO A` and `LC0-A`. A mark between two digits counts, since `1-2` is not `12`. */
export const sampleKey = (name: string): string =>
  foldLookAlikes(name)
    .replace(/(?<=[a-z])0/g, 'o')
    .replace(/(?<!\d)[\s_.·-]+|[\s_.·-]+(?!\d)/g, '')
    .replace(/[\s_]/g, '-');

/** The spelling that most rows use, where that is not the tally's own. */
export function commonerSpelling(tally: NameTally): NameTally | undefined {
  if (tally.alike.length < 2) return undefined;
  const commonest = tally.alike.reduce((most, each) => (each.count > most.count ? each : most));
  return commonest === tally ? undefined : commonest;
}

export class NameTallies {
  private readonly byName = new Map<string, NameTally>();
  private readonly clusters = new Map<string, NameTally[]>();

  /** With `keyOf`, names with one key are alike. */
  constructor(private readonly keyOf?: (name: string) => string) {}

  of(name: string | undefined): NameTally | undefined {
    if (!name) return undefined;
    const known = this.byName.get(name);
    if (known) return known;
    const key = this.keyOf?.(name);
    const tally: NameTally = { name, count: 0, alike: (key !== undefined && this.clusters.get(key)) || [] };
    this.byName.set(name, tally);
    if (key !== undefined) {
      tally.alike.push(tally);
      this.clusters.set(key, tally.alike);
    }
    return tally;
  }
}
