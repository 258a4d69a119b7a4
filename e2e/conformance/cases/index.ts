import { CELL_CASES } from './cells';
import { DATA_FILE_CASES } from './data-files';
import { MAPPING_CASES } from './mapping';
import { RELEASE_CASES } from './releases';
import { TABLE_CASES } from './tables';
import { TEMPLATE_CASES } from './templates';
import { WORKBOOK_CASES } from './workbooks';

/** A case describes a data/ folder as `dataFolder` takes it, and names every finding that it must raise. */
const asCase = ([title, codes, description]) => ({ title, codes: codes.split(' ').filter(Boolean), ...description });

export const CASES = [
  ...CELL_CASES,
  ...MAPPING_CASES,
  ...TABLE_CASES,
  ...DATA_FILE_CASES,
  ...WORKBOOK_CASES,
  ...TEMPLATE_CASES,
  ...RELEASE_CASES,
].map(asCase);
