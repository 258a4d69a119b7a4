import { unpackedSize, verify } from '../core/archive/verify';
import { Batch } from '../core/batch/batch';
import { type BatchFile, type InputFile, isDataRole } from '../core/files/input-file';
import { finding, isError, listSome } from '../core/findings/finding';
import { type Drop, Intake } from '../core/intake/intake';
import { followDrop } from '../core/steps/follow-drop';
import { followedText } from '../i18n/steps';
import { filesAt } from './disk';
import { tellOfFailedJobs, withJobsAsDownload } from './finished-jobs';
import type { Options } from './options';
import { timedGuard } from './pattern-guard';
import { printFindings } from './print';
import { CommandError } from './terminal';

/** A larger ZIP's files are verified only as they are exported. */
const MOST_VERIFIED_BYTES = 250_000_000;

export interface Opened {
  batch: Batch;
  drop: Drop;
  inputs: InputFile[];
  /** A setup has changed the table. */
  isEdited: boolean;
}

function withDoubts(drop: Drop): Drop {
  const names = listSome(drop.mayBeTable.map(({ path }) => path));
  if (!names || drop.findings.some(isError)) return drop;
  return { ...drop, findings: [...drop.findings, finding('table-not-recognised', { names })] };
}

/** Reads and checks the files. Where one is unusable, it prints why and gives nothing. */
export async function openBatch(options: Options): Promise<Opened | undefined> {
  const { template, zipEncoding: nameEncoding } = options;
  const given = await filesAt(options.paths);
  const inputs = options.command === 'compare' ? withJobsAsDownload(given) : given;
  if (inputs !== given) await tellOfFailedJobs(given, options.language);
  const intake = new Intake();
  const drop = withDoubts(await intake.read(inputs, options.reading));
  if (drop.findings.some(isError) || drop.accepted.every(({ role }) => isDataRole(role))) {
    await printFindings(0, drop.findings, options);
    if (drop.findings.some(isError)) return undefined;
    throw new CommandError('nothingUsable');
  }
  const hasTemplate = ({ role, path }: BatchFile): boolean =>
    role === 'repository' || (role === 'schema' && path.split('/').includes(template ?? ''));
  if (template !== undefined && !drop.accepted.some(hasTemplate)) throw new CommandError('needsRepository');

  const needsDownload = options.command === 'compare' || options.onlyNew;
  if (needsDownload && !drop.accepted.some(({ role }) => role === 'download')) throw new CommandError('needsDownload');
  const files = drop.accepted.map((file) => ({
    ...file,
    nameEncoding,
    template,
    isRoleChosen: needsDownload && file.role === 'download',
  }));
  const parts = await intake.inputsOf(files, drop.table);
  for (const archive of parts.archives) if (unpackedSize(archive) <= MOST_VERIFIED_BYTES) await verify(archive);
  const draft = { table: drop.table, release: options.release };
  const batch = new Batch(parts, draft, {
    guard: timedGuard(),
    keepsRegistered: !options.onlyNew && options.command !== 'plan',
  });
  await batch.hashFiles();
  const followed = followDrop(batch, { usesSetup: true });
  if (followed.setup && !options.json) console.log(followedText(followed, options.language));
  return { batch, drop, inputs, isEdited: batch.draft.table !== drop.table };
}
