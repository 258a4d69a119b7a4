import { type Finding, finding, type Place } from './finding';
import { type LimitName, LIMITS } from './limits';

/** Thrown when a file cannot be used at all. */
export class Refusal extends Error {
  constructor(
    readonly finding: Finding,
    /** The file's further faults, where reading could get past the first. */
    readonly others: Finding[] = [],
  ) {
    super(finding.code);
  }
}

/** Throws a Refusal with all of `findings`, if there are any. */
export function refuseAny([first, ...others]: Finding[]): void {
  if (first) throw new Refusal(first, others);
}

export function enforceLimit(what: LimitName, amount: number, place?: Place): void {
  if (amount > LIMITS[what]) throw new Refusal(finding('limit-exceeded', { what, limit: LIMITS[what] }, place));
}

/** A part of the app did not arrive, as when a tab outlives a deployment. The wording is each browser's own. */
export const isLoadFailure = (failure: unknown): boolean =>
  failure instanceof Error &&
  /dynamically imported module|Importing a module script|Unable to preload/i.test(failure.message);

/** For a `catch` that goes on without a broken file. It must not go on without a part of the app. */
export function ignoreBrokenFile(failure: unknown): undefined {
  if (isLoadFailure(failure)) throw failure;
  return undefined;
}

/** The finding for anything thrown while `file` was being read. */
export function findingOfFailure(failure: unknown, file?: string): Finding {
  if (failure instanceof Refusal) return { file, ...failure.finding };
  if (isLoadFailure(failure)) return finding('app-not-loaded', {});
  return finding('file-unreadable', { reason: failure instanceof Error ? failure.message : String(failure) }, { file });
}

export function findingsOfFailure(failure: unknown, file: string): Finding[] {
  const others = failure instanceof Refusal ? failure.others : [];
  return [findingOfFailure(failure, file), ...others.map((item) => ({ file, ...item }))];
}
