import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JsonNumber, pythonFloat } from './value';

test('a decimal has the value that JavaScript gives it, and is spelt as Python spells that', () => {
  const literal = fc.stringMatching(/^-?\d{1,17}(\.\d{1,17})?$/);
  fc.assert(
    fc.property(literal, (text) => {
      const { value, text: spelt } = JsonNumber.parse(text);
      expect(value).toBe(Number(text));
      expect(spelt).toBe(text.includes('.') ? pythonFloat(value) : BigInt(text).toString());
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test.each([
  [1e-7, '1e-07'],
  [1.5e16, '1.5e+16'],
  [25, '25.0'],
])('Python spells %d as %s', (value, text) => {
  expect(pythonFloat(value)).toBe(text);
});
