// Holds the product to the toolkit's recorded outcomes, with no Python.
import { expect, test } from 'vitest';
import { recordedBatches } from './cases';
import { digestOf } from './digest';
import { breaches, predict } from './properties';
import recorded from './recorded.json';

function recordedOutcome(files) {
  const outcome = recorded[digestOf(files)];
  if (!outcome) throw new Error('The toolkit was never run on these files. Run: npm run conformance -- --record');
  return outcome;
}

test.each(recordedBatches().map((batch) => [batch.title, batch]))('%s', async (_, batch) => {
  const prediction = await predict(batch);
  if (batch.codes) expect(prediction.codes).toEqual([...batch.codes].sort());
  expect(breaches(prediction, recordedOutcome)).toEqual([]);
});
