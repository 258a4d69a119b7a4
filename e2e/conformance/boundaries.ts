// A quirk's case tells the releases on both sides of its boundary apart, and its advice works on the older side.
import { dataFolder } from '../support/files';
import { boundariesOf, hasQuirk } from './environments';
import { claimsWhenKnown } from './properties';

export async function boundaryChecks({ quirk, title, advice, ...description }) {
  const dropped = dataFolder(description);
  const checks = [];
  for (const pair of boundariesOf(quirk)) {
    const [having, lacking] = hasQuirk(pair[0], quirk) ? pair : pair.toReversed();
    checks.push({
      title: `${title}: ${having.name} differs from ${lacking.name}`,
      runs: [
        [having, dropped],
        [lacking, dropped],
      ],
      holds: ([one, other]) => one !== other,
    });
    for (const change of advice ?? []) {
      const { verdict, claims } = await claimsWhenKnown({ ...description, ...change }, having);
      checks.push({
        title: `${title}: the advice works on ${having.name}`,
        runs: claims.flatMap(({ runs }) => runs.map((files) => [having, files])),
        holds: (outcomes) =>
          verdict.startsWith('ready') && claims.every(({ runs, holds }) => holds(outcomes.splice(0, runs.length))),
      });
    }
  }
  return checks;
}
