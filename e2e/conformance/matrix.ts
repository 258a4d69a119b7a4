// Which batches run on which release.
import { QUIRKS } from '../../src/core/toolkit/quirks';
import { RELEASES } from '../../src/core/toolkit/releases';
import { boundaryChecks } from './boundaries';
import { CASES } from './cases';
import { ENVIRONMENTS, TODAY } from './environments';
import { claimsOf } from './properties';
import { randomBatches } from './random';

const everyNth = (items, step, start) => items.filter((_, at) => at % step === start % step);
const on = (environment, batches) => batches.map((batch) => ({ environment, batch }));

const RANDOM_COUNTS = {
  '1.3.4': 200,
  '1.4.2': 200,
  '1.6.1': 200,
  '1.6.4': 200,
  '1.7.0': 200,
  '1.7.1': 200,
  [TODAY.name]: 1000,
};

/** Every case on every release, and random batches on those that real templates run. */
export function wholeMatrix(seed) {
  const random = randomBatches(1000, seed);
  return ENVIRONMENTS.flatMap((environment) =>
    on(environment, [...CASES, ...random.slice(0, RANDOM_COUNTS[environment.name] ?? 0)]),
  );
}

/** The release cases everywhere, every other case on today's toolkit, and a different slice of the rest on each release. */
export function sampleMatrix(seed) {
  const others = [...CASES.filter(({ quirk }) => !quirk), ...randomBatches(200, seed)];
  return ENVIRONMENTS.flatMap((environment, at) =>
    on(environment, [
      ...CASES.filter(({ quirk }) => quirk && (!environment.chardet || QUIRKS[quirk].chardet)),
      ...(environment === TODAY ? others : environment.chardet ? [] : everyNth(others, RELEASES.length, at)),
    ]),
  );
}

/** A check names the runs that it needs, as pairs of an environment and a data/ folder. */
export async function checksOf({ environment, batch }) {
  const { verdict, claims } = await claimsOf(batch, environment);
  const checks = claims.map(({ name, runs, holds }) => ({
    title: `${batch.title} on ${environment.name}: ${name}`,
    runs: runs.map((files) => [environment, files]),
    holds,
  }));
  return {
    verdict,
    checks: environment === TODAY && batch.quirk ? [...checks, ...(await boundaryChecks(batch))] : checks,
  };
}

/** The titles of the checks that fail. `outcomeFor` gives the outcome of one run. */
export const breaches = (checks, outcomeFor) =>
  checks
    .filter(({ runs, holds }) => !holds(runs.map(([environment, files]) => outcomeFor(environment, files))))
    .map(({ title }) => title);
