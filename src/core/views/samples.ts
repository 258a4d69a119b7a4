import type { Batch } from '../batch/batch';
import { samplesRegisteredOnce } from '../batch/left-out';
import { commonerSpelling, type NameTally } from '../batch/name-tallies';
import { linksOf } from '../mapping/derivation';
import { tileTexts } from '../mapping/invoice-values';
import { columnOf } from '../mapping/plan';
import type { SampleKind } from '../mapping/sample';
import { isInRde } from '../past/comparison';
import { cellText } from '../table/table';
import { groupBy } from '../text/group-by';
import type { Named } from '../text/named';
import { fold, nearest } from '../text/similar';

const MOST_NAMES_COMPARED = 300;
const MOST_VALUES_SHOWN = 4;

/** One sample, as the table's rows give it. */
export interface SampleLine {
  kind: SampleKind;
  name: string;
  id?: string;
  /** Row numbers. */
  rows: number[];
  /** How many more of its rows wait for its ID. */
  waiting: number;
  /** How many more of its rows RDE has already. */
  registered: number;
  /** The fields on which its rows do not agree. */
  disagreements: { key: string; values: string[] }[];
  /** For a new sample: those that RDE has under its name. */
  known: Named[];
  /** The user has linked it, or chosen to register it once. */
  isDecided: boolean;
  /** For a new sample: a commoner name for which its own may be a slip. */
  meant?: string;
}

/** One letter off, in a name that is long enough for that to be a slip. Series differ in their numbers or their last letter. */
function isSlipFor(name: string, other: string): boolean {
  const digits = (text: string): string => text.replace(/\D/g, '');
  const isSameSeries = digits(name) !== digits(other) || name.slice(0, -1) === other.slice(0, -1);
  return name.length > 4 && !isSameSeries && nearest(name, [other], 1) !== undefined;
}

function meantFor(line: SampleLine, lines: SampleLine[], tally?: NameTally): string | undefined {
  const commoner = tally && commonerSpelling(tally);
  if (commoner || line.kind !== 'new' || lines.length > MOST_NAMES_COMPARED) return commoner?.name;
  return lines.find((other) => other.rows.length >= 3 * line.rows.length && isSlipFor(line.name, other.name))?.name;
}

export function sampleLines(batch: Batch): SampleLine[] {
  const { table, plan, ledger, knownSamples } = batch;
  if (!table) return [];
  const textAt = (index: number, key: string): string => cellText(table.rows[index], columnOf(plan, key)?.slot ?? -1);
  const form = tileTexts(plan.template.base);
  const knownNames = new Map(knownSamples.all.map(({ id, name }) => [id, name]));
  const keys = [...plan.positions.keys()].filter((key) => key.startsWith('sample/') && key !== 'sample/sampleId');
  const waitingRows = ledger.records.flatMap(({ skip }, index) => (skip === 'waiting' ? index : []));
  const waiting = groupBy(waitingRows, (index) => textAt(index, 'sample/names'));

  const isRegistered = (index: number): boolean => isInRde(batch.comparison.rows.get(index));
  const decided = new Set([
    ...linksOf(batch.draft.rules).map(({ sample }) => sample.name),
    ...samplesRegisteredOnce(batch.draft.rules),
  ]);
  const registered = groupBy([...table.rows.keys()].filter(isRegistered), (index) => textAt(index, 'sample/names'));

  // Nothing that is done here would change a row that is registered.
  const withSample = ledger.records.flatMap(({ sample, sampleName }, index) =>
    sample && !isRegistered(index) ? { kind: sample, index, tally: sampleName } : [],
  );
  const groups = groupBy(
    withSample,
    ({ kind, index }) => `${kind} ${textAt(index, kind === 'linked' ? 'sample/sampleId' : 'sample/names')}`,
  );
  const lines = [...groups.values()].flatMap((own): [SampleLine, NameTally | undefined][] => {
    const [first] = own;
    if (!first) return [];
    const { kind, index, tally } = first;
    const textOf = (key: string): string => (kind === 'inherited' ? (form.get(key) ?? '') : textAt(index, key));
    const id = kind === 'new' ? undefined : textOf('sample/sampleId');
    const name = textOf('sample/names') || (knownNames.get(id ?? '') ?? '');
    const disagreements = keys
      .map((key) => ({
        key,
        values: [...new Set(own.map((each) => textAt(each.index, key)))].slice(0, MOST_VALUES_SHOWN),
      }))
      .filter(({ values }) => values.length > 1);
    const rows = own.map((each) => table.firstRow + each.index);
    const isNew = kind === 'new';
    return [
      [
        {
          kind,
          name,
          id,
          rows,
          disagreements,
          waiting: isNew ? (waiting.get(name)?.length ?? 0) : 0,
          registered: registered.get(name)?.length ?? 0,
          known: isNew ? knownSamples.named(name) : [],
          isDecided: decided.has(name),
        },
        tally,
      ],
    ];
  });
  const all = lines.map(([line]) => line);
  return lines.map(([line, tally]) => ({ ...line, meant: meantFor(line, all, tally) }));
}

export interface Suggestion {
  text: string;
  /** The name behind an ID. */
  hint?: string;
}

/** What a cell of this column can take from the lists: a sample's name, or the ID of a sample or a person. */
export function namedSuggestions({ knownSamples, table }: Batch, key: string, typed: string): Suggestion[] {
  const list =
    key === 'sample/names' || key === 'sample/sampleId' ? knownSamples.all : (table?.origin.lists?.users ?? []);
  const fitting = list.filter(({ name, id }) => fold(name).includes(fold(typed)) || id.startsWith(typed));
  const suggestions =
    key === 'sample/names'
      ? [...new Set(fitting.map(({ name }) => name))].map((text) => ({ text }))
      : fitting.map(({ name, id }) => ({ text: id, hint: name }));
  return suggestions.slice(0, 20);
}
