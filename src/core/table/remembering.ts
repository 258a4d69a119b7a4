import type { Rule } from '../findings/fix';
import type { Draft, Edit } from './edit';

export const joinRules = (rules: Rule[], more: Rule[]): Rule[] => [
  ...new Map([...rules, ...more].map((rule) => [JSON.stringify(rule), rule])).values(),
];

/** The change that adds rules to those which the draft remembers. */
export function remembering({ rules = [] }: Draft, more: Rule[]): Edit {
  const joined = joinRules(rules, more);
  return joined.length > rules.length ? [{ kind: 'rules', rules: joined }] : [];
}
