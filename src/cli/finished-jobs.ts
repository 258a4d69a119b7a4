// A template's author can run the real program on the plan's folders. What it leaves is then read like a download.
import { baseName, type InputFile, readBytes } from '../core/files/input-file';
import { decodeAs } from '../core/text/encoding';
import type { Language } from '../i18n/format';
import { say } from './terminal';

const RESULT =
  /^(.*\/|)(?=(?:logs\/rdesys[^/]*|divided\/\d+\/invoice\/invoice\.json|(?:nonshared_)?raw\/[^/]+|meta\/metadata\.json)$)/;
const TILE_FILE = /^(divided\/\d+\/|)(?:invoice\/(invoice\.json)|(meta\/metadata\.json|(?:nonshared_)?raw\/.+))$/;
const DOWNLOAD = 'finished jobs/dataset_jobs/';

/** The `data/` folders in which a job has run. */
function jobFolders(paths: string[]): string[] {
  const all = new Set(paths);
  const withResults = new Set(paths.flatMap((path) => RESULT.exec(path)?.[1] ?? []));
  return [...withResults].filter((folder) => all.has(`${folder}tasksupport/invoice.schema.json`));
}

/** The files, with the tiles of finished jobs in the places that they would have in a download. A failed job registers none. */
export function withJobsAsDownload(files: InputFile[]): InputFile[] {
  // Their real paths, since several jobs' folders can have one name.
  const placeOf = ({ id }: InputFile): string => id.replaceAll('\\', '/');
  const jobs = jobFolders(files.map(placeOf));
  const [firstJob] = jobs;
  if (firstJob === undefined) return files;
  const entries = new Map<string, number>();
  const download = jobs.flatMap((job) => {
    const own = files
      .filter((file) => placeOf(file).startsWith(job))
      .map((file) => ({ file, path: placeOf(file).slice(job.length) }));
    const hasFailed = own.some(({ path }) => path === 'job.failed');
    return own.flatMap(({ file, path }) => {
      const support = job === firstJob && /^tasksupport\/(invoice\.schema\.json|metadata-def\.json)$/.exec(path)?.[1];
      if (support) return { ...file, id: `${file.id} of the download`, path: DOWNLOAD + support };
      const [, tile, invoice, other] = TILE_FILE.exec(path) ?? [];
      if (tile === undefined || hasFailed) return [];
      if (!entries.has(job + tile)) entries.set(job + tile, entries.size + 1);
      return { ...file, path: `${DOWNLOAD}data_${entries.get(job + tile) ?? 0}/${invoice ?? other ?? ''}` };
    });
  });
  const others = files.filter((file) => !jobs.some((job) => placeOf(file).startsWith(job)));
  const ownInputs = files.filter(
    (file) =>
      /^(inputdata|tasksupport)\//.test(placeOf(file).slice(firstJob.length)) && placeOf(file).startsWith(firstJob),
  );
  return [...(others.length > 0 ? others : ownInputs), ...download];
}

export async function tellOfFailedJobs(files: InputFile[], language: Language): Promise<void> {
  for (const { path, data } of files.filter((file) => baseName(file.path) === 'job.failed')) {
    const reason = decodeAs(await readBytes(data), 'utf-8')
      .trim()
      .replace(/\s+/g, ' ');
    console.error(say('jobFailed', language, { path, reason }));
  }
}
