// Whatever could turn one valid value into another, or chooses among files or samples, is only offered.
import type { Batch } from '../batch/batch';
import { knownNames, linkOfferId, ownSampleIds } from '../batch/known-samples';
import type { Rule } from '../findings/fix';
import { isInRde } from '../past/comparison';
import { type Answer, answersOf } from '../table/answers';
import type { Edit } from '../table/edit';
import { answering } from '../table/remembering';
import { groupBy } from '../text/group-by';
import type { Named } from '../text/named';
import { keepsMeaning } from './fix-rule';
import { editOfProposals, type Proposal, proposalsOf } from './proposals';
import { applyingRules } from './rules';

export interface LinkOffer {
  kind: 'link';
  id: string;
  name: string;
  samples: Named[];
  /** The sample that this log's own rows have in RDE. */
  ownId?: string;
}

export interface ChangeOffer {
  kind: 'change';
  id: string;
  column: string;
  from: string;
  /** With none, the rows are deleted. */
  to?: string;
  /** The numbers of the rows. */
  rows: number[];
}

export type Offer = LinkOffer | ChangeOffer;

/** By an offer's ID: the ID of the sample to link, or whether to make the change. */
export type Choices = Record<string, string | boolean | undefined>;

function linkOffers(batch: Batch): LinkOffer[] {
  const known = knownNames(batch);
  const own = known.length > 0 ? ownSampleIds(batch) : new Set();
  return known.map(({ name, samples }) => ({
    kind: 'link',
    id: `link ${name}`,
    name,
    samples,
    ownId: samples.find(({ id }) => own.has(id))?.id,
  }));
}

const keyOfSlot = ({ plan }: Batch, slot: number): string =>
  plan.columns.find((column) => column.slot === slot)?.key ?? '';

/** By offer, for the rows that are not registered yet. */
function unsafeProposals(batch: Batch): Map<string, Proposal[]> {
  const { rules = [], answers } = batch.draft;
  const declined = new Set(answersOf(answers, 'offerDeclined').map(({ id }) => id));
  const idOf = ({ slot, from, to }: Proposal): string => JSON.stringify([keyOfSlot(batch, slot), from, to]);
  const proposals = rules.filter(mayBeUnsafe).flatMap((rule) => proposalsOf(batch, rule));
  return groupBy(
    proposals.filter(
      (each) => !each.isSafe && !isInRde(batch.comparison.rows.get(each.index)) && !declined.has(idOf(each)),
    ),
    idOf,
  );
}

const mayBeUnsafe = (rule: Rule): boolean =>
  rule.kind === 'fix' ? !keepsMeaning(rule.code) : rule.kind === 'replace' || rule.kind === 'correct';

export function changeOffers(batch: Batch): ChangeOffer[] {
  const firstRow = batch.table?.firstRow ?? 0;
  return [...unsafeProposals(batch)].flatMap(([id, proposals]) => {
    const [first] = proposals;
    const rows = [...new Set(proposals.map(({ index }) => firstRow + index))];
    return first
      ? { kind: 'change' as const, id, column: keyOfSlot(batch, first.slot), from: first.from, to: first.to, rows }
      : [];
  });
}

export const offersOf = (batch: Batch): Offer[] => [...linkOffers(batch), ...changeOffers(batch)];

/** An offer that is turned down is not made again. */
export function editOfChoices(batch: Batch, choices: Choices): Edit {
  const links: Rule[] = [];
  const declined: string[] = [];
  for (const { id, name, samples } of linkOffers(batch)) {
    const choice = choices[id];
    if (typeof choice === 'string') links.push({ kind: 'link', sample: { name, id: choice } });
    else if (choice === false) declined.push(...samples.map((sample) => linkOfferId(name, sample)));
  }
  const changes = [...unsafeProposals(batch)];
  declined.push(...changes.flatMap(([id]) => (choices[id] === false ? id : [])));
  return [
    ...applyingRules(batch, links),
    ...editOfProposals(
      batch,
      changes.flatMap(([id, proposals]) => (choices[id] === true ? proposals : [])),
    ),
    ...answering(batch.draft, ...declined.map((id): Answer => ({ kind: 'offerDeclined', id }))),
  ];
}
