// Holds the product to the toolkit's recorded outcomes, with no Python.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { QUIRKS } from '../../src/core/toolkit/quirks';
import { openBatch } from '../support/product';
import { CASES } from './cases';
import { digestOf } from './digest';
import { boundariesOf, hasQuirk } from './environments';
import { breaches, checksOf, sampleMatrix } from './matrix';
import { Outcomes } from './outcomes';

const recorded = Outcomes.load(join(import.meta.dirname, 'recorded.txt'));

function recordedOutcome(environment, files) {
  const outcome = recorded.get(environment, digestOf(files));
  if (!outcome) throw new Error('The toolkit was never run on these files. Run: npm run conformance -- --record');
  return outcome;
}

const matrix = sampleMatrix(1);
const codesOf = (findings) => [...new Set(findings.map(({ code }) => code))].sort();

test.each([...new Set(matrix.map(({ batch }) => batch))].map((batch) => [batch.title, batch]))(
  '%s',
  async (_, batch) => {
    const environment = batch.quirk && boundariesOf(batch.quirk)[0].find((each) => hasQuirk(each, batch.quirk));
    const { findings } = await openBatch(batch, environment);
    if (batch.codes) expect(codesOf(findings)).toEqual([...batch.codes].sort());
    for (const entry of matrix.filter((each) => each.batch === batch))
      expect(breaches((await checksOf(entry)).checks, recordedOutcome)).toEqual([]);
  },
);

test('every quirk has a case', () => {
  expect([...new Set(CASES.flatMap(({ quirk }) => quirk ?? []))].sort()).toEqual(Object.keys(QUIRKS).sort());
});
