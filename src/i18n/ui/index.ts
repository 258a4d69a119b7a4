import { AUTOSAVE } from './autosave';
import { CRATE } from './crate';
import { EDITOR } from './editor';
import { FIELDS } from './fields';
import { FILES } from './files';
import { GRID } from './grid';
import { INSPECTOR } from './inspector';
import { INTAKE } from './intake';
import { OUTPUT } from './output';
import { PROBLEMS } from './problems';
import { QUESTIONS } from './questions';
import { RELEASE } from './release';
import { SAMPLES } from './samples';
import { SHELL } from './shell';
import { TEMPLATE } from './template';

/** Every string of the page, apart from findings. */
export const UI = {
  ...INTAKE,
  ...SAMPLES,
  ...FILES,
  ...FIELDS,
  ...EDITOR,
  ...AUTOSAVE,
  ...OUTPUT,
  ...QUESTIONS,
  ...INSPECTOR,
  ...PROBLEMS,
  ...GRID,
  ...TEMPLATE,
  ...CRATE,
  ...RELEASE,
  ...SHELL,
};
export type TextName = keyof typeof UI;
