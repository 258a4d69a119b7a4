import { SAMPLE_ID } from './template';

/** Old and new samples with some blank cells, which rdetoolkit 1.4.2 cannot take in one upload. */
export const MIXED_WEEK = {
  rows: [
    ['basic/dataName', 'inputdata1', 'sample/names', 'sample/sampleId', 'custom/temperature', 'custom/annealed'],
    ['a', 'a.xy', 'ZnO', '', '300', 'TRUE'],
    ['b', 'b.xy', '', SAMPLE_ID, '', 'FALSE'],
    ['c', 'c.xy', 'GaN', '', '', 'FALSE'],
    ['d', 'd.xy', '', SAMPLE_ID, '400', 'TRUE'],
  ],
  zip: ['a.xy', 'b.xy', 'c.xy', 'd.xy'],
};
