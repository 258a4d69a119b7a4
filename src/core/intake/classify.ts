import { isClutter } from '../files/clutter';
import { baseName, type BatchFile, type InputFile, isSideRole, topFolder } from '../files/input-file';
import type { Finding } from '../findings/finding';
import { findingsOfFailure } from '../findings/refusal';
import { rankOfPins } from '../toolkit/pins';
import { placements } from './place';
import { namesToolkit, type Readers, recognise, type Recognised, roleByName } from './recognise';

export type Candidate = BatchFile & Recognised;

/** What an earlier run of the toolkit left in a `data/` folder. */
const TOOLKIT_OUTPUT =
  /^(.*\/)?data\/(divided|temp|raw|nonshared_raw|meta|structured|logs|(main|other)_image|thumbnail)\//;
const TEMPLATE_NAME = /\/((invoice|catalog)\.schema|metadata-def)\.json$/;

/** What each file of a drop looks like, before rivals for one role are weighed. */
interface Classified {
  candidates: Candidate[];
  /** Template files that the toolkit would read only under the `needed` name. */
  misplaced: (Candidate & { needed: string })[];
  unknown: InputFile[];
  /** Why the others could not be read. */
  findings: Finding[];
}

/** Instruments write files like metadata.json too, so in a folder those names count only beside a template. */
function sideFileTest(files: InputFile[], hasTable: boolean): (file: InputFile) => boolean {
  const templateFolders = new Set(files.filter(({ path }) => TEMPLATE_NAME.test(path)).map(topFolder));
  const hasOnlySideFiles = !hasTable && files.every(({ path }) => isSideRole(roleByName(baseName(path))));
  const isBesideTemplate = (file: InputFile): boolean =>
    templateFolders.has(topFolder(file)) && file.path.split('/').length <= 3 && !file.path.includes('inputdata/');
  return (file) => !topFolder(file) || hasOnlySideFiles || isBesideTemplate(file);
}

export async function classify(files: InputFile[], hasTable: boolean, readers: Readers): Promise<Classified> {
  const found: Classified = { candidates: [], misplaced: [], unknown: [], findings: [] };
  const mayBeSideFile = sideFileTest(files, hasTable);
  const placementOf = placements(files.map(({ path }) => path));

  const looksOf = async (file: InputFile): Promise<Recognised | undefined> => {
    const named = roleByName(baseName(file.path));
    if (isSideRole(named) && !mayBeSideFile(file)) return undefined;
    // A broken file is nobody's concern where nothing reads it.
    if (named && placementOf(file.path, named).kind !== 'kept') return { role: named, rank: 0 };
    return recognise(file, readers);
  };

  const add = async (file: InputFile): Promise<void> => {
    const looks = await looksOf(file);
    const placement = looks && placementOf(file.path, looks.role);
    if (looks && placement?.kind === 'misplaced') {
      found.misplaced.push({ ...file, ...looks, needed: placement.needed });
      if (placement.isData) found.unknown.push(file);
      return;
    }
    const pins = (await namesToolkit(file)) ? await readers.pins(file) : undefined;
    if (pins) found.candidates.push({ ...file, role: 'requirements', rank: rankOfPins(pins) });
    if (looks && placement?.kind === 'kept' && (mayBeSideFile(file) || !isSideRole(looks.role)))
      found.candidates.push({ ...file, ...looks });
    else if (!pins) found.unknown.push(file);
  };

  const isDataFolder = files.some(({ path }) => /(^|\/)data\/(tasksupport|inputdata)\//.test(path));
  for (const file of files) {
    if (isClutter(file.path) || (isDataFolder && TOOLKIT_OUTPUT.test(file.path))) continue;
    await add(file).catch((failure: unknown) =>
      found.findings.push(...findingsOfFailure(failure, baseName(file.path))),
    );
  }
  return found;
}
