import type { Rule, RuleOf } from '../findings/fix';
import { isNumericType } from '../json/value';
import type { Derivation, PartsDerivation } from '../table/derive';
import { cellText, type Column, headingOf, type Table } from '../table/table';
import { SAMPLE_ID, SAMPLE_NAME } from '../template/field';
import type { Template } from '../template/template';
import type { FileIndex } from '../toolkit/file-index';
import { type ColumnPlan, planColumns } from './column-plan';
import { pathsMeant } from './complete-paths';

/** A rule that was made before the mapping names its column as the file does. */
export function slotOfHeading(table: Table, planned: ColumnPlan[], heading: string): number | undefined {
  const slotAmong = (columns: Column[] = []): number | undefined =>
    columns.find((column) => headingOf(column) === heading && table.columns.some(({ slot }) => slot === column.slot))
      ?.slot;
  const mapped = planned.find(({ key, field }) => field && key === heading);
  return mapped?.slot ?? slotAmong(table.columns) ?? slotAmong(table.origin.columns);
}

/** A sample's ID holds only in the dataset in which the user gave it. */
export const holdsIn = ({ datasetId: own }: RuleOf<'link'>, datasetId: string | undefined): boolean =>
  own === undefined || datasetId === undefined || own === datasetId;

export const linksOf = (rules: Rule[] = []): RuleOf<'link'>[] => rules.filter((rule) => rule.kind === 'link');

function partsOf(rule: RuleOf<'parts'>, table: Table, planned: ColumnPlan[]): PartsDerivation[] {
  const source = planned.find(({ slot }) => slot === slotOfHeading(table, planned, rule.source));
  const targets = rule.targets.map((key) => {
    const column = planned.find((each) => key !== '' && each.key === key);
    return column && { slot: column.slot, isNumeric: isNumericType(column.field?.type) };
  });
  if (!source) return [];
  return [{ source: source.slot, separators: rule.separators, isPath: source.target.kind === 'file', targets }];
}

/** Works out the derivation of a table as it is edited. It serves one set of data files. */
export class Derivations {
  /** What each text that has been in a file column stands for, and of those the ones that stand for something. */
  private readonly tried = new Set<string>();
  private readonly meant = new Map<string, string[]>();
  /** Tells this set of data files from the one that the page was shown before. */
  private readonly filesId = Math.random();
  private planned?: { columns: Column[]; plans: ColumnPlan[] };
  private lastRows: Table['rows'] = [];

  constructor(
    private readonly template: Template,
    private readonly index?: FileIndex,
  ) {}

  of(table: Table, rules: Rule[] = [], datasetId?: string): Derivation {
    if (this.planned?.columns !== table.columns) {
      this.planned = { columns: table.columns, plans: planColumns(table.columns, { template: this.template }) };
      this.lastRows = [];
    }
    const { plans } = this.planned;
    const [nameSlot, idSlot] = [SAMPLE_NAME, SAMPLE_ID].map((key) => plans.find((plan) => plan.key === key)?.slot);
    const samples = linksOf(rules)
      .filter((rule) => holdsIn(rule, datasetId))
      .map(({ sample }) => sample);
    const idsByName = new Map(samples.map(({ name, id }) => [name, id]));
    const links =
      nameSlot === undefined || idSlot === undefined || samples.length === 0
        ? undefined
        : { nameSlot, idSlot, idsByName };
    const parts = rules.flatMap((rule) => (rule.kind === 'parts' ? partsOf(rule, table, plans) : []));
    const completes =
      rules.some(({ kind }) => kind === 'completePaths') || table.origin.facts.excelInvoice === 'folder';
    const paths = completes ? this.pathsIn(table, plans) : undefined;
    const id = JSON.stringify([
      paths && [this.filesId, paths.slots, paths.meant.size],
      parts,
      links && [links, samples],
    ]);
    return { id, paths, parts, links };
  }

  private pathsIn({ rows }: Table, plans: ColumnPlan[]): Derivation['paths'] {
    const { index, tried, meant, lastRows } = this;
    if (!index) return undefined;
    const slots = plans.filter(({ target }) => target.kind === 'file').map(({ slot }) => slot);
    rows.forEach((row, at) => {
      for (const slot of row === lastRows[at] ? [] : slots) {
        const text = cellText(row, slot);
        const paths = tried.has(text) ? [] : pathsMeant(text, index);
        tried.add(text);
        if (paths.length > 0) meant.set(text, paths);
      }
    });
    this.lastRows = rows;
    return meant.size > 0 ? { slots, meant } : undefined;
  }
}
