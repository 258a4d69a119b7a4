import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { Batch } from '../../src/core/batch/batch';
import { countProblems } from '../../src/core/batch/verdict';
import { Intake } from '../../src/core/intake/intake';
import { uploadPlanOf } from '../../src/core/uploads/upload-plan';
import { inputsOf } from '../support/product';

/** It fills blank cells from another row and reads FALSE as true, so the table cannot go up as it stands. */
const PINS = { rdetoolkit: '1.4.2', chardets: ['5.2.0'] };

/** The verdict and then the plan, in this process. */
export async function timePlan(paths) {
  const files = inputsOf(Object.fromEntries(paths.map((path) => [basename(path), readFileSync(path)])));
  const start = performance.now();
  const intake = new Intake();
  const { accepted, table } = await intake.read(files, {});
  const batch = new Batch({ pins: PINS, ...(await intake.inputsOf(accepted, table)) }, { table });
  const problems = countProblems(batch.summary);
  const checked = performance.now();
  const { uploads } = uploadPlanOf(batch);
  const plan = (performance.now() - checked) / 1000;
  return { verdict: (checked - start) / 1000, plan, problems, uploads: uploads.length };
}
