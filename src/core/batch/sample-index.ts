import { groupBy } from '../text/group-by';
import type { Named } from '../text/named';
import { sampleKey } from './name-tallies';

/** The samples that RDE has, by name. */
export class KnownSamples {
  private readonly byKey: Map<string, Named[]>;
  private readonly byId: Map<string, Named>;

  constructor(readonly all: Named[]) {
    this.byKey = groupBy(all, ({ name }) => sampleKey(name));
    this.byId = new Map(all.map((sample) => [sample.id, sample]));
  }

  /** Those with this very name or, failing that, with one like it. */
  named(name: string): Named[] {
    const alike = this.byKey.get(sampleKey(name)) ?? [];
    const exact = alike.filter((sample) => sample.name === name);
    return exact.length > 0 ? exact : alike;
  }

  withId(id: string): Named | undefined {
    return this.byId.get(id);
  }
}
