import { createContext, Script } from 'node:vm';
import { PATTERN_PATIENCE_MS, type PatternGuard } from '../core/batch/pattern-guard';

/** Node can interrupt a script that runs too long, and a RegExp with it. */
export function timedGuard(): PatternGuard {
  const endless = new Set<string>();
  const script = new Script('test()');
  const context = createContext();
  return (pattern, test) => {
    if (endless.has(pattern)) return undefined;
    context.test = test;
    try {
      return script.runInContext(context, { timeout: PATTERN_PATIENCE_MS }) === true;
    } catch {
      endless.add(pattern);
      return undefined;
    }
  };
}
