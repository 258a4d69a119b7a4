import { FILES } from './files';
import { FIELDS } from './fields';
import { EDITOR } from './editor';
import { AUTOSAVE } from './autosave';
import { OUTPUT } from './output';
import { INSPECTOR } from './inspector';
import { PROBLEMS } from './problems';
import { GRID } from './grid';
import { TEMPLATE } from './template';
import { CRATE } from './crate';
import { SHELL } from './shell';

/** Every string of the page, apart from findings. */
export const UI = {
  ...FILES,
  ...FIELDS,
  ...EDITOR,
  ...AUTOSAVE,
  ...OUTPUT,
  ...INSPECTOR,
  ...PROBLEMS,
  ...GRID,
  ...TEMPLATE,
  ...CRATE,
  ...SHELL,
};
export type TextName = keyof typeof UI;
