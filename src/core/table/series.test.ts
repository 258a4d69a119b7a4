import { expect, test } from 'vitest';
import { numberIn, partsOf } from './name-parts';
import { seriesOf } from './series';

test.each([
  [['5'], ['5', '5']],
  [['TiO2'], ['TiO2', 'TiO2']],
  [['N2'], ['N2', 'N2']],
  [['ZnO01'], ['ZnO02', 'ZnO03']],
  [['XRD2'], ['XRD3', 'XRD4']],
  [['ZnO1'], ['ZnO2', 'ZnO3']],
  [['La0.7Sr0.3MnO3'], ['La0.7Sr0.3MnO3', 'La0.7Sr0.3MnO3']],
  [['S1'], ['S2', 'S3']],
  [
    ['1', '3'],
    ['5', '7'],
  ],
  [
    ['0.1', '0.2'],
    ['0.3', '0.4'],
  ],
  [
    ['1', '2', '4'],
    ['1', '2'],
  ],
  [['2026-01-30'], ['2026-01-31', '2026-02-01']],
  [
    ['2026/1/1', '2026/1/8'],
    ['2026/1/15', '2026/1/22'],
  ],
  [['2026/13/45'], ['2026/13/45', '2026/13/45']],
  [['ZnO_08'], ['ZnO_09', 'ZnO_10']],
  [['TiO2_9.dm3'], ['TiO2_10.dm3', 'TiO2_11.dm3']],
  [['007'], ['008', '009']],
  [
    ['air', 'N2'],
    ['air', 'N2'],
  ],
])('%j goes on with %j', (seeds, next) => {
  expect([0, 1].map((at) => seriesOf(seeds)(seeds.length + at))).toEqual(next);
});

test('a series runs backwards too, and Ctrl swaps copying and counting', () => {
  expect([seriesOf(['3', '4'])(-1), seriesOf(['a', 'b'])(-1)]).toEqual(['2', 'b']);
  expect([seriesOf(['5'], true)(1), seriesOf(['run1'], true)(1)]).toEqual(['6', 'run1']);
});

test('a path splits into the parts of its name, and a part gives up its number', () => {
  expect(partsOf('week1/ZnO_1.5h.air.xy', '_.', true)).toEqual(['ZnO', '1.5h', 'air']);
  expect(partsOf('week1\\ZnO-a.xy', '/-', true)).toEqual(['week1', 'ZnO', 'a']);
  expect(['300C', 'T1p5', '-20C', 'air', '1x2'].map(numberIn)).toEqual(['300', '1.5', '-20', 'air', '1x2']);
});
