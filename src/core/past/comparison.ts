// The standing of a table's rows, with what there is to say of it.
import { type Finding, finding, listSome, type Place, severityOf } from '../findings/finding';
import { tileTexts } from '../mapping/invoice-values';
import { placeOfKey, type Plan } from '../mapping/plan';
import type { Answer } from '../table/answers';
import { type Row, skipReason } from '../table/table';
import { DATA_NAME } from '../template/field';
import type { QuirkName } from '../toolkit/quirks';
import { type Difference, differencesOf } from './differences';
import { type Circumstances, quirksBehind, quirksBehindName, releasesExplaining } from './explain';
import { hasChecksums, isPending, type KnownEntry } from './known-entry';
import { type Measurement, measurer } from './measurement';
import { overwrittenFiles } from './overwritten';
import { knownEntries, type Past } from './past';
import { type Standing, standingsOf } from './standing';

/**
 * `differs`: registered, but not as previewed. `uploaded`: the user says that its upload went through, and no download
 * shows it yet. `saved`: it is in upload files of which nothing more is known.
 */
export type RowStatus = 'registered' | 'differs' | 'uploaded' | 'saved' | 'unsure';

export interface ComparedRow extends Standing {
  status: RowStatus;
  measurement: Measurement;
  findings: Finding[];
}

export interface Comparison {
  /** By row index. A row that is not here is new. */
  rows: Map<number, ComparedRow>;
  general: Finding[];
}

export const isInRde = (row?: ComparedRow): boolean => row?.kind === 'registered';

function statusOf({ kind, entry }: Standing, findings: Finding[]): RowStatus {
  if (kind === 'unsure') return isPending(entry) ? 'saved' : 'unsure';
  if (findings.some((item) => severityOf(item) !== 'note')) return 'differs';
  return entry.folder === undefined ? 'uploaded' : 'registered';
}

/** What a message calls an entry. */
export const labelOf = ({ folder, upload }: KnownEntry): string =>
  folder ?? new Date(upload?.savedAt ?? 0).toLocaleDateString('sv');

/** Entries without checksums may be repeated measurements, so only a row that they all fit makes them a double. */
function doubled(past: Past, standings: Map<Measurement, Standing>): Finding[] {
  const all = [...standings.values()];
  const ofRows = all.flatMap(({ entry, spare }) => (spare && entry.folder !== undefined ? [[entry, ...spare]] : []));
  const owned = new Set([...all.map(({ entry }) => entry), ...ofRows.flat()]);
  const isDouble = (twins: KnownEntry[]): boolean =>
    !twins.some((entry) => owned.has(entry)) && twins.every((entry) => hasChecksums(entry) || entry.files.length === 0);
  const groups = [...ofRows, ...past.twins.filter(isDouble)];
  const entries = listSome(
    groups.map((twins) => `${twins[0]?.name ?? ''} (${twins.map(labelOf).join(', ')})`),
    3,
  );
  return groups.length > 0 ? [finding('registered-twice', { count: groups.length, entries })] : [];
}

function lacks({ lacking }: Past): Finding[] {
  if (!lacking) return [];
  const names = listSome(
    [...lacking.entries].map(({ name }) => name),
    3,
  );
  return [finding('download-lacks-entries', { count: lacking.entries.size, names }, { file: lacking.download.path })];
}

/** A date that RDE has in every row for which the table has none. */
function copiedDates({ match }: Plan, compared: Comparison['rows']): Finding[] {
  const { key = '', inTable } = match?.program.date ?? {};
  if (inTable !== 'copiesFirst') return [];
  const undated = [...compared.values()].filter(
    (row) =>
      isInRde(row) &&
      row.entry.folder !== undefined &&
      !row.measurement.values.get(key) &&
      !row.entry.upload?.form[key],
  );
  const [value, ...others] = new Set(undated.map(({ entry }) => entry.values[key]));
  const isCopied = value !== undefined && others.length === 0 && undated.length > 1;
  return isCopied ? [finding('program-copied-value', { value, count: undated.length }, { column: key })] : [];
}

/** Holds rows against the past. It serves one plan, for as long as the files' checksums stay. */
export class Comparer {
  readonly measure: (row: Row) => Measurement;
  private readonly form: Map<string, string>;
  /** Every edit compares all the rows again, and most have the same entry as before. */
  private readonly lastCompared = new WeakMap<Measurement, { entry: KnownEntry; differences: Difference[] }>();

  /** `losesMeta`: the template's program is known to write metadata.json anew. */
  constructor(
    private readonly plan: Plan,
    private readonly losesMeta: boolean,
  ) {
    this.measure = measurer(plan);
    this.form = tileTexts(plan.template.base);
  }

  /** The rows that could make a tile, by index. */
  measureAll(rows: Row[]): Map<number, Measurement> {
    const measured = new Map<number, Measurement>();
    rows.forEach((row, index) => {
      if (!skipReason(row, this.plan.columns)) measured.set(index, this.measure(row));
    });
    return measured;
  }

  compare(rows: Row[], past: Past, answers?: Answer[]): Comparison {
    const compared: Comparison['rows'] = new Map();
    const canCompare = this.plan.positions.size > 0 && knownEntries(past).length > 0;
    const measured = this.measureAll(canCompare ? rows : []);
    const all = [...measured.values()];
    const standings = standingsOf(all, past, answers);
    const quirks = new Set<QuirkName>();
    [...measured].forEach(([index, row], at) => {
      const standing = standings.get(row);
      if (!standing) return;
      const earlier = at === 0 ? [] : [all[0], all[at - 1]].flatMap((each) => each ?? []);
      const findings = this.findingsOf(
        standing,
        { row, entry: standing.entry, earlier, form: this.form, losesMeta: this.losesMeta },
        quirks,
      );
      compared.set(index, { ...standing, status: statusOf(standing, findings), measurement: row, findings });
    });
    const isProgramsDoing = this.losesMeta && quirks.delete('dropsMeta');
    const general = [
      ...(isProgramsDoing ? [finding('program-explains', {})] : []),
      ...copiedDates(this.plan, compared),
      ...releasesExplaining(quirks, this.plan.toolkit),
      ...doubled(past, standings),
      ...overwrittenFiles(all, past, standings),
      ...lacks(past),
    ];
    return { rows: compared, general };
  }

  differences(row: Measurement, entry: KnownEntry): Difference[] {
    const last = this.lastCompared.get(row);
    if (last?.entry === entry) return last.differences;
    const differences = differencesOf(row, entry, this.plan.template.config.saveRaw === true);
    this.lastCompared.set(row, { entry, differences });
    return differences;
  }

  /** Adds the quirks that explain any of them to `quirks`. */
  private findingsOf({ kind, entry }: Standing, circumstances: Circumstances, quirks: Set<QuirkName>): Finding[] {
    if (kind === 'unsure' && isPending(entry)) return [];
    const findings: Finding[] = [];
    const on = (key: string): Place => placeOfKey(this.plan, key);
    const label = labelOf(entry);
    const { row } = circumstances;
    const named = { entry: label, name: entry.name };
    if (kind === 'unsure') findings.push(finding('match-doubtful', named, on(DATA_NAME)));
    else if (entry.name !== row.name && this.plan.positions.has(DATA_NAME) && row.files.some(({ source }) => source)) {
      const behind = quirksBehindName(entry);
      for (const quirk of behind) quirks.add(quirk);
      const isExtended = behind.length === 0 && entry.name.includes(row.name);
      findings.push(finding(isExtended ? 'registered-name-extended' : 'registered-renamed', named, on(DATA_NAME)));
    }

    for (const difference of this.differences(row, entry)) {
      const behind = entry.folder === undefined ? [] : quirksBehind(difference, circumstances);
      // What an unsure row differs in is shown beside its entry, unless a release would explain it.
      if (kind === 'unsure' && behind.length === 0) continue;
      for (const quirk of behind) quirks.add(quirk);
      if (difference.kind === 'value') {
        const { key, previewed, registered } = difference;
        // A value in a field that the preview leaves empty may be the doing of the template's program.
        if (behind.length > 0 || previewed !== '')
          findings.push(finding('registered-differs', { entry: label, previewed, registered }, on(key)));
      } else {
        const { slot, name } = difference.file;
        const code = difference.kind === 'fileMissing' ? 'registered-file-missing' : 'registered-file-differs';
        const column = this.plan.columns.find((each) => each.slot === slot)?.key;
        findings.push(finding(code, { entry: label, name }, { slot, column }));
      }
    }
    return findings;
  }
}
