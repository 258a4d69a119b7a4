import { advisory, type Finding, finding } from '../findings/finding';
import { pythonPattern } from '../template/python-pattern';
import { sectionFields } from '../template/read-fields';
import type { TemplateFiles } from '../template/template';

/** Runs `test`, which is a template's pattern on one value. Gives nothing where the pattern has been given up as endless. */
export type PatternGuard = (pattern: string, test: () => boolean) => boolean | undefined;

/** How long one pattern may take over one value. */
export const PATTERN_PATIENCE_MS = 3000;

const SHORT_TEXT = 8;
const LONG_TEXT = 1000;

/** Guarding costs time, so it is kept for a repeated group or several repeats, which is what can backtrack without end. */
function riskyLength(pattern: string): number {
  const bare = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]/g, 'x');
  const repeats = bare.match(/[*+?|]|\{\d*,/g)?.length ?? 0;
  return /\)[*+{]/.test(bare) || repeats > 2 ? SHORT_TEXT : LONG_TEXT;
}

/** Runs a template's patterns as Python would, and remembers those that had to be given up. */
export class Patterns {
  readonly abandoned = new Set<string>();

  constructor(private readonly guard: PatternGuard = (_, test) => test()) {}

  /** What ajv needs of a RegExp. It tells patterns apart by their `toString`. */
  compile(pattern: string): { test: (text: string) => boolean; toString: () => string } {
    const regExp = pythonPattern(pattern);
    const risky = riskyLength(pattern);
    const test = (text: string): boolean => {
      const matches = text.length < risky ? regExp.test(text) : this.guard(pattern, () => regExp.test(text));
      if (matches === undefined) this.abandoned.add(pattern);
      return matches ?? true;
    };
    return { test, toString: () => pattern };
  }

  findings({ schema, catalogSchema }: TemplateFiles): Finding[] {
    return [...this.abandoned].map((pattern) => {
      const [own, catalog] = [
        sectionFields(schema?.value, 'custom'),
        sectionFields(catalogSchema?.value, 'catalog'),
      ].map((fields) => fields.find(({ constraints }) => constraints?.pattern === pattern));
      const path = (own ?? catalog)?.key.replace('/', '\0properties\0').split('\0');
      const item = finding(
        'template-pattern-endless',
        { pattern },
        (catalog && !own ? catalogSchema : schema)?.placeOf(path ? ['properties', ...path, 'pattern'] : []),
      );
      return catalog && !own ? advisory(item) : item;
    });
  }
}
