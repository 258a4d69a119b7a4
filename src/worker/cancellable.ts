import type { Job } from '../core/output/job';

/** Gets the progress, and stops the work by answering false. */
export type GoOn = (fraction: number) => boolean | Promise<boolean>;

/** The work's result, or nothing where it was stopped. */
export async function cancellable<Result>(
  goOn: GoOn,
  work: (job: Job) => Promise<Result>,
): Promise<Result | undefined> {
  const cancellation = new Error('cancelled');
  const onProgress = async (fraction: number): Promise<void> => {
    if (!(await goOn(fraction))) throw cancellation;
  };
  try {
    return await work({ onProgress });
  } catch (failure) {
    if (failure === cancellation) return undefined;
    throw failure;
  }
}
