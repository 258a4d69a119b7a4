import { type Finding, finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { placeOfKey, type Plan } from '../mapping/plan';
import { groupBy } from '../text/group-by';
import type { Named } from '../text/named';
import type { RowRecord } from './ledger';
import { sampleKey } from './name-tallies';
import { isRegistered, type Proof } from '../past/proof';

/** The samples that RDE has, by name. */
export class KnownSamples {
  private readonly byKey: Map<string, Named[]>;

  constructor(readonly all: Named[]) {
    this.byKey = groupBy(all, ({ name }) => sampleKey(name));
  }

  /** Those with this very name or, failing that, with one like it. */
  named(name: string): Named[] {
    const alike = this.byKey.get(sampleKey(name)) ?? [];
    const exact = alike.filter((sample) => sample.name === name);
    return exact.length > 0 ? exact : alike;
  }

  /** Points out each new sample that has a known name, on the first of its rows that is not registered yet. */
  findings(plan: Plan, records: RowRecord[], proof?: Proof): [index: number, finding: Finding][] {
    const place = placeOfKey(plan, 'sample/names');
    const seen = new Set<string>();
    return (this.all.length > 0 ? records : []).flatMap(({ sampleName }, index): [number, Finding][] => {
      if (!sampleName || seen.has(sampleName.name) || isRegistered(proof?.statuses.get(index))) return [];
      const { name } = sampleName;
      seen.add(name);
      const known = this.named(name).slice(0, 3);
      const fixes = known.map(({ id }): Fix => ({ kind: 'applyRule', rule: { kind: 'link', sample: { name, id } } }));
      return known[0] ? [[index, finding('sample-known', { name: known[0].name }, { ...place, fixes })]] : [];
    });
  }
}
