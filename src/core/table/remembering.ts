import type { Rule } from '../findings/fix';
import type { Answer } from './answers';
import type { Draft, Edit } from './edit';

/** A sample has one link in a dataset, so a later one takes the earlier one's place. */
const identityOf = (rule: Rule): string =>
  JSON.stringify(rule.kind === 'link' ? [rule.sample.name, rule.datasetId] : rule);

export const joinRules = (rules: Rule[], more: Rule[]): Rule[] => [
  ...new Map([...rules, ...more].map((rule) => [identityOf(rule), rule])).values(),
];

/** The change that gives the draft these rules, if it has others. */
export const withRules = ({ rules: before = [] }: Draft, rules: Rule[]): Edit =>
  JSON.stringify(rules) === JSON.stringify(before) ? [] : [{ kind: 'rules', rules }];

/** The change that adds rules to those which the draft remembers. */
export const remembering = (draft: Draft, more: Rule[]): Edit => withRules(draft, joinRules(draft.rules ?? [], more));

export const answering = ({ answers = [] }: Draft, ...more: Answer[]): Edit =>
  more.length > 0 ? [{ kind: 'answers', answers: [...answers, ...more] }] : [];
