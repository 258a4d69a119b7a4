import { type Finding, finding, type Place, severityOf } from '../findings/finding';
import type { Fix, LeftOut } from '../findings/fix';
import type { Entry } from '../intake/sources/source';
import { tileTexts } from '../mapping/invoice-values';
import { placeOfKey, type Plan, readRow } from '../mapping/plan';
import { buildTile, type Tile } from '../mapping/tile';
import type { Row, Skip, Table } from '../table/table';
import { DATA_NAME } from '../template/field';
import { groupBy } from '../text/group-by';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import type { QuirkName } from '../toolkit/quirks';

import { differencesOf, mayBeAdded } from './differences';
import { type Circumstances, quirksBehind, releasesExplaining } from './explain';
import { type Match, matchEntries } from './match-entries';
import { factsOf, type RowFacts, rowsWithPrints } from './row-facts';

/** `differs`: registered, but not as previewed. `doubtful`: perhaps registered. `handedOut`: only known to have been in upload files. */
export type RowStatus = 'registered' | 'differs' | 'doubtful' | 'handedOut';

export interface Proof {
  /** By row index. A row that is not here is new. */
  statuses: Map<number, RowStatus>;
  ofRows: [index: number, finding: Finding][];
  general: Finding[];
}

export const isRegistered = (status?: RowStatus): boolean => status === 'registered' || status === 'differs';

/** Of each fingerprint, as many as the list with the most has. */
export function joinHandedOut(earlier: string[] = [], later: string[] = []): string[] {
  const counts = groupBy(earlier, (print) => print);
  return [...earlier, ...later.filter((print) => counts.get(print)?.pop() === undefined)];
}

/** Looks for the table's rows in a download, and in earlier upload files. It serves one plan. */
export class Prover {
  private readonly known = new WeakMap<Row, RowFacts>();
  private readonly form: Map<string, string>;

  constructor(private readonly plan: Plan) {
    this.form = tileTexts(plan.template.base);
  }

  /** `tile` is the row's, where the caller has it already. */
  factsOf(row: Row, tile?: Tile): RowFacts {
    const { plan } = this;
    const facts = this.known.get(row) ?? factsOf(plan, tile ?? buildTile(plan, readRow(plan, row), CHECKED_DIALECT));
    this.known.set(row, facts);
    return facts;
  }

  prove({ rows, origin }: Table, records: { skip?: Skip }[], entries: Entry[], handedOut: string[]): Proof {
    const tiles = rows.flatMap((row, index) => {
      const { skip } = records[index] ?? {};
      return skip && skip !== 'leftOut' ? [] : { index, facts: this.factsOf(row), isLeftOut: skip !== undefined };
    });
    const matches = matchEntries(
      tiles.map(({ facts }) => facts),
      entries,
      this.plan,
    );
    const inEarlierFiles = rowsWithPrints(
      tiles.map(({ facts }) => facts),
      handedOut,
    );
    const proof: Proof = { statuses: new Map(), ofRows: [], general: [] };
    const quirks = new Set<QuirkName>();

    tiles.forEach(({ index, facts }, at) => {
      const match = matches.get(facts);
      if (!match) {
        if (inEarlierFiles.has(facts)) proof.statuses.set(index, 'handedOut');
        return;
      }
      const earlier = at === 0 ? [] : [tiles[0], tiles[at - 1]].flatMap((tile) => tile?.facts ?? []);
      const findings = this.findingsOf(match, { facts, earlier, form: this.form }, quirks);
      const isAsPreviewed = findings.every((item) => severityOf(item) === 'note');
      proof.statuses.set(index, match.by === 'doubtful' ? 'doubtful' : isAsPreviewed ? 'registered' : 'differs');
      for (const item of findings) proof.ofRows.push([index, item]);
    });

    const countKept = (isOfKind: (status?: RowStatus) => boolean): number =>
      tiles.filter(({ index, isLeftOut }) => !isLeftOut && isOfKind(proof.statuses.get(index))).length;
    const [registered, handed] = [countKept(isRegistered), countKept((status) => status === 'handedOut')];
    const leavingOut = (kind: LeftOut): Place & { fixes: Fix[] } => ({
      file: origin.name,
      fixes: [{ kind: 'leaveOut', rows: kind }],
    });
    if (registered > 0) proof.general.push(finding('rows-registered', { count: registered }, leavingOut('registered')));
    if (handed > 0) proof.general.push(finding('rows-handed-out', { count: handed }, leavingOut('handedOut')));
    proof.general.push(...releasesExplaining(quirks, this.plan.toolkit));
    return proof;
  }

  /** Adds the quirks that explain any of them to `quirks`. */
  private findingsOf({ entry, by }: Match, circumstances: Circumstances, quirks: Set<QuirkName>): Finding[] {
    const { facts } = circumstances;
    const on = (key: string): Place => placeOfKey(this.plan, key);
    const named = { entry: entry.folder, name: entry.values[DATA_NAME] ?? '' };
    if (by === 'doubtful') return [finding('match-doubtful', named, on(DATA_NAME))];

    return differencesOf(facts, entry, this.plan).flatMap((difference) => {
      const behind = quirksBehind(difference, circumstances);
      for (const quirk of behind) quirks.add(quirk);
      if (difference.kind !== 'value') {
        const { slot, name } = difference.file;
        const place = { slot, column: this.plan.columns.find((column) => column.slot === slot)?.key };
        return finding(
          difference.kind === 'fileMissing' ? 'registered-file-missing' : 'registered-file-differs',
          { entry: entry.folder, name },
          place,
        );
      }
      const { key, previewed, registered } = difference;
      if (behind.length === 0 && mayBeAdded(difference)) return [];
      if (behind.length === 0 && key === DATA_NAME)
        return finding(
          registered.includes(previewed) ? 'registered-name-extended' : 'registered-renamed',
          named,
          on(key),
        );
      return finding('registered-differs', { entry: entry.folder, previewed, registered }, on(key));
    });
  }
}
