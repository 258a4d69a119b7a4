import { CATALOGUE, type Code, type ParamsOf, type Severity } from './catalogue';
import type { Fix } from './fix';

/** A place in a text file. `line` and `column` count from 1. */
export interface SourcePlace {
  /** A JSON pointer; absent where the file does not parse. */
  path?: string;
  line: number;
  column: number;
  /** The text of the line, cut to the part around the place, and where the place is in it. */
  excerpt: string;
  excerptOffset: number;
}

export interface Place {
  file?: string;
  /** The row number that Excel shows. */
  row?: number;
  /** The table column's slot, and its mapping key. A key with no slot is a field that has no column. */
  slot?: number;
  column?: string;
  source?: SourcePlace;
  /** In a crate: the entity's `@id`, its place in the graph, and the property. */
  entity?: string;
  entityAt?: number;
  property?: string;
}

/** What the upload files do about a finding, beyond respelling its cell. */
export interface Repair {
  /** The mapping keys whose values are written out in every row, in a new column if need be. */
  spellsOut?: string[];
  /** The mapping keys whose columns are left out. */
  drops?: string[];
  /** The ZIPs are written again, with their names in UTF-8. */
  repacks?: boolean;
}

export function joinRepairs(repairs: Repair[]): Required<Repair> {
  return {
    spellsOut: [...new Set(repairs.flatMap(({ spellsOut = [] }) => spellsOut))],
    drops: [...new Set(repairs.flatMap(({ drops = [] }) => drops))],
    repacks: repairs.some(({ repacks }) => repacks),
  };
}

export interface Finding extends Place {
  code: Code;
  params: Record<string, string | number>;
  fixes?: Fix[];
  /** It breaks the published rules in a place that the toolkit does not read, so it counts as a warning. */
  isAdvisory?: boolean;
  /** It holds only where the toolkit has all of `quirks`, and none of `unless`. */
  quirks?: string[];
  unless?: string[];
  /** It stands for `count` findings that these releases would give, while the template's own is unknown. */
  older?: { from: string; to: string; count: number };
  repair?: Repair;
}

export function finding<C extends Code>(
  code: C,
  params: ParamsOf<C>,
  rest?: Place & Pick<Finding, 'fixes' | 'repair'>,
): Finding {
  return { code, params, ...rest };
}

export function cellFixes(...texts: (string | undefined)[]): { fixes: Fix[] } {
  return { fixes: [...new Set(texts)].flatMap((text) => (text === undefined ? [] : [{ kind: 'setCell', text }])) };
}

/** Node spreads an object several times more slowly, which shows in a table full of errors. */
export const placed = (item: Finding, place: Place): Finding => Object.assign({}, item, place);

export const advisory = (item: Finding): Finding => ({ ...item, isAdvisory: true });

export function severityOf({ code, isAdvisory }: Finding): Severity {
  const { severity } = CATALOGUE[code];
  return isAdvisory && severity !== 'note' ? 'warning' : severity;
}

export const ofSeverity = (findings: Finding[], severity: Severity): Finding[] =>
  findings.filter((item) => severityOf(item) === severity);

export const isError = (item: Finding): boolean => severityOf(item) === 'error';
export const isRepaired = ({ code, isAdvisory }: Finding): boolean => CATALOGUE[code].repaired && !isAdvisory;
export const blocksUpload = (item: Finding): boolean => isError(item) || severityOf(item) === 'upload';

/** Severities as users meet them, worst first: a repaired `upload` finding needs no action, so it comes after the warnings. */
export const TONES = ['error', 'upload', 'warning', 'repaired', 'note'] as const;
export type Tone = (typeof TONES)[number];
export const toneOf = (item: Finding): Tone => (isRepaired(item) ? 'repaired' : severityOf(item));
export const toneBit = (tone: Tone): number => 1 << TONES.indexOf(tone);
export const worstTone = (findings: Finding[]): Tone | undefined =>
  TONES.find((tone) => findings.some((item) => toneOf(item) === tone));

/** Equal for findings with one code in one column. Those with a fix stand apart, so that one click can mend them all. */
export function causeId({ code, slot, column, fixes, quirks, unless, repair }: Finding, isShared = false): string {
  const id = `${isShared ? 'shared' : 'cell'} ${code} ${slot ?? column ?? ''} ${fixes?.length ? 'fixable' : ''}`;
  return (quirks ?? unless) ? id + JSON.stringify([quirks, unless, repair]) : id;
}

export const MOST_LISTED = 5;

/** The first few items of a list, for a message. */
export function listSome(items: readonly (string | number)[], most = MOST_LISTED): string {
  return items.slice(0, most).join(', ') + (items.length > most ? ', …' : '');
}

/** What the user acknowledges: a warning's kind in its column. That rows would be registered twice is never waved through. */
export function warningId(item: Finding): string | undefined {
  return severityOf(item) === 'warning' && !['rows-registered', 'download-other-dataset'].includes(item.code)
    ? `${item.code} ${item.column ?? ''}`
    : undefined;
}
