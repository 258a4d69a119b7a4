import { OUTPUT } from './output';
import { INSPECTOR } from './inspector';
import { PROBLEMS } from './problems';
import { GRID } from './grid';
import { SHELL } from './shell';

/** Every string of the page, apart from findings. */
export const UI = { ...OUTPUT, ...INSPECTOR, ...PROBLEMS, ...GRID, ...SHELL };
export type TextName = keyof typeof UI;
