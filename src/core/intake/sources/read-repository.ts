import type { ArchiveFile } from '../../archive/archive';
import { baseName, folderOf, isSideRole, stemOf, type TemplateRole } from '../../files/input-file';
import { ignoreBrokenFile } from '../../findings/refusal';
import { asObject, valueAt } from '../../json/value';
import type { ProgramSource } from '../../programs/program';
import { isProgramFile, programSourceOf } from '../../programs/read-source';
import { type Pins, rankOfPins, readPins } from '../../toolkit/pins';
import { isPackageList, namesToolkit } from '../recognise';
import { MemberReader } from './members';
import { inputOfKept, type KeptFile, type KeptTemplate, type Source } from './source';

const SCHEMA = 'invoice.schema.json';
const MOST_SUPPORT_BYTES = 1_000_000;

/** Where a template keeps each file, best first. RDE runs the copies in tasksupport/. */
const PLACES: [TemplateRole, string[]][] = [
  ['schema', [`tasksupport/${SCHEMA}`, SCHEMA]],
  ['metadataDef', ['tasksupport/metadata-def.json', 'metadata-def.json']],
  [
    'config',
    ['tasksupport/rdeconfig.yaml', 'tasksupport/rdeconfig.yml', 'tasksupport/pyproject.toml', 'rdeconfig.yaml'],
  ],
  ['catalogSchema', ['catalog.schema.json']],
  ['catalog', ['catalog.json']],
];

/** The folders that hold a template each. Copies inside the program's folder count only where there is no other. */
export function templateFolders(paths: string[]): string[] {
  const schemas = paths.filter((path) => baseName(path) === SCHEMA);
  const all = [...new Set(schemas.map((path) => folderOf(path).replace(/(?<=^|\/)tasksupport\/$/, '')))].sort();
  const own = all.filter((folder) => !/\/(container|tests?)\//.test(folder));
  return own.length > 0 ? own : all;
}

/** A file that pins a release, or else one that names the toolkit. The template's own comes before the repository's. */
async function requirementsFor(folder: string, members: ArchiveFile[], reader: MemberReader): Promise<KeptFile[]> {
  const found: { kept: KeptFile; pins: Pins }[] = [];
  for (const file of members.filter(({ path }) => isPackageList(path))) {
    const kept = await reader.kept('requirements', file);
    const input = inputOfKept(kept);
    const pins = (await namesToolkit(input)) && (await readPins(input).catch(ignoreBrokenFile));
    if (pins) found.push({ kept, pins });
  }
  const pinning = found.filter(({ pins }) => pins.rdetoolkit !== undefined);
  const candidates = (pinning.length > 0 ? pinning : found).sort((a, b) => rankOfPins(b.pins) - rankOfPins(a.pins));
  const best = candidates.find(({ kept }) => kept.path.startsWith(folder)) ?? candidates[0];
  return best ? [best.kept] : [];
}

/** Templates share a repository's sample invoices, so one counts only if it has no field that this template lacks. */
async function invoiceFor(
  name: string,
  schemaFile: ArchiveFile,
  members: ArchiveFile[],
  reader: MemberReader,
): Promise<KeptFile[]> {
  const fields = asObject(valueAt((await reader.document(schemaFile)).value, 'properties', 'custom', 'properties'));
  const isOwn = (path: string): boolean => path.includes(`/${name}/`) || stemOf(path).endsWith(`_${name}`);
  const rankOf = ({ path }: ArchiveFile): number => 2 * Number(isOwn(path)) + Number(baseName(path) === 'invoice.json');
  const invoices = members.filter(({ path }) => /^invoice(_sample.*)?\.json$/.test(baseName(path)));
  for (const file of invoices.sort((a, b) => rankOf(b) - rankOf(a))) {
    const invoice = await reader.json(file).catch(() => null);
    const names = [...(asObject(valueAt(invoice, 'custom'))?.keys() ?? [])];
    if (valueAt(invoice, 'basic') && names.every((each) => fields?.has(each)))
      return [{ ...(await reader.kept('invoice', file)), isSample: true }];
  }
  return [];
}

/** The program is in `container/`, where a repository has one. */
async function programOf(members: ArchiveFile[], reader: MemberReader): Promise<ProgramSource | undefined> {
  const inRepository = (path: string): string => path.replace(/^.*?\/(?=container\/)/, '');
  const all = members.filter(({ path, size }) => isProgramFile(inRepository(path)) && size <= MOST_SUPPORT_BYTES);
  const inContainer = all.filter(({ path }) => inRepository(path).startsWith('container/'));
  const texts: string[] = [];
  for (const file of inContainer.length > 0 ? inContainer : all) texts.push(await reader.text(file));
  return programSourceOf(texts);
}

async function supportFor(
  folder: string,
  kept: KeptFile[],
  members: ArchiveFile[],
  reader: MemberReader,
): Promise<KeptTemplate['support']> {
  const isSupport = ({ path, size }: ArchiveFile): boolean =>
    folderOf(path) === `${folder}tasksupport/` &&
    size <= MOST_SUPPORT_BYTES &&
    !kept.some((file) => file.path === path);
  const support: KeptTemplate['support'] = [];
  for (const file of members.filter(isSupport)) support.push({ path: file.path, base64: await reader.base64(file) });
  return support;
}

/** Reads every template of a repository, and leaves its manuals and examples. */
export async function readRepository(members: ArchiveFile[], name: string): Promise<Source> {
  const reader = await MemberReader.create();
  const byPath = new Map(members.map((file) => [file.path, file]));
  const folders = templateFolders([...byPath.keys()]);
  const shortName = (folder: string): string => baseName(folder.slice(0, -1)) || name;

  const program = await programOf(members, reader);
  const templates: KeptTemplate[] = [];
  for (const folder of folders) {
    const files: KeptFile[] = [];
    for (const [role, places] of PLACES) {
      const file = places.map((place) => byPath.get(folder + place)).find(Boolean);
      if (!file) continue;
      if (!isSideRole(role)) await reader.document(file);
      files.push(await reader.kept(role, file));
      if (role === 'schema') files.push(...(await invoiceFor(shortName(folder), file, members, reader)));
    }
    files.push(...(await requirementsFor(folder, members, reader)));
    const isNameShared = folders.filter((other) => shortName(other) === shortName(folder)).length > 1;
    templates.push({
      name: isNameShared ? folder.slice(0, -1) : shortName(folder),
      files,
      support: await supportFor(folder, files, members, reader),
      program,
    });
  }
  return { name, templates };
}
