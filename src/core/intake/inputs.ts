import { type Archive, type ArchiveFile, emptyArchive, withoutClashes } from '../archive/archive';
import { nameEncodingOf } from '../archive/entry-name';
import { gatherLooseFiles } from '../archive/loose-files';
import { isNameEncoding } from '../archive/name-encoding';
import {
  baseName,
  type BatchFile,
  folderOf,
  type InputFile,
  isDataRole,
  isTemplateRole,
  type SourceRole,
} from '../files/input-file';
import { type Finding, finding, listSome } from '../findings/finding';
import { findingOfFailure, ignoreBrokenFile, Refusal } from '../findings/refusal';
import { asText, type Json, valueAt } from '../json/value';
import type { ProgramSource } from '../programs/program';
import type { Table } from '../table/table';
import type { FormIds } from '../template/base-invoice';
import { attributeKey } from '../template/keys';
import { schemaAttributes, sectionFields } from '../template/read-fields';
import type { TemplateFiles } from '../template/template';
import { readTemplateFile, type TemplateFile } from '../template/template-file';
import { isUuid } from '../text/named';
import { type Pins, readPins } from '../toolkit/pins';
import { betterNameEncoding } from './choose-name-encoding';
import { gatherDownloads } from './downloads';
import { swapRole } from './merge-files';
import type { ReadCache } from './read-cache';
import { rowZipTest } from './row-zip';
import { isNamedBy } from './sources/in-zips';
import { forOtherDataset, migratedSetup, type Setup } from './sources/setup';
import {
  type Download,
  inputOfKept,
  isOfOtherDataset,
  type KeptFile,
  type KeptTemplate,
  type Source,
} from './sources/source';

/** A template's file, and the source that it came in, if any. */
type TemplateInput = InputFile & { role: KeptFile['role']; from?: SourceRole; isSample?: boolean };

export interface BatchInputs {
  /** With each ZIP in the role that the table calls for. */
  files: BatchFile[];
  archives: Archive[];
  /** The files of ZIPs that are used in place of a loose file with their path and other contents. */
  hidingFiles: ArchiveFile[];
  templateInputs: TemplateInput[];
  templateFiles: TemplateFiles;
  pins?: Pins;
  program?: ProgramSource;
  sources: { repository?: Source; download?: Source; setup?: Setup };
  /** Those of the dataset, oldest first. */
  downloads: Download[];
  /** The dataset that the batch is for, where a download, a setup or an invoice of the user's says. */
  datasetId?: string;
  /** The last download is of another dataset than an earlier one, the setup or the invoice. */
  changesDataset: boolean;
  /** The name of the repository's template that is in use. */
  template?: string;
  /** What there is to say of the sources. */
  findings: Finding[];
}

/** A ZIP that was read once, and has since been moved or changed. The batch stays open, so that it can be replaced. */
function lostArchive({ path }: InputFile, failure: unknown): Archive {
  return { ...emptyArchive(baseName(path)), damage: findingOfFailure(failure, baseName(path)) };
}

/** With its names in the encoding that the user chose, or else that the table's paths call for. */
async function archiveFor(file: BatchFile, table: Table | undefined, cache: ReadCache): Promise<Archive> {
  if (isNameEncoding(file.nameEncoding)) return cache.archive(file, file.nameEncoding);
  const archive = await cache.archive(file);
  const better = table && betterNameEncoding(archive, table);
  return better ? cache.archive(file, better) : archive;
}

async function archivesOf(
  files: BatchFile[],
  table: Table | undefined,
  cache: ReadCache,
  newerCopy?: Table,
): Promise<Pick<BatchInputs, 'archives' | 'findings' | 'hidingFiles'>> {
  const isRowZip = rowZipTest([table, newerCopy].flatMap((each) => each ?? []));
  const isLoose = (file: BatchFile): boolean => file.role === 'data' || (file.role === 'zip' && isRowZip(file));
  const zips: Archive[] = [];
  for (const file of files.filter((each) => each.role === 'zip' && !isLoose(each)))
    zips.push(await archiveFor(file, table, cache).catch((failure: unknown) => lostArchive(file, failure)));
  const loose = await gatherLooseFiles(
    files.filter(isLoose).map((file) => cache.loose(file)),
    zips,
  );
  return { ...loose, archives: withoutClashes([...zips, ...loose.archives]) };
}

const isOpenToBoth = ({ otherwise, isRoleChosen }: BatchFile): boolean => otherwise !== undefined && !isRoleChosen;

/** A ZIP that looks like a source is data for as long as the table's rows name its files. */
async function settleRoles(files: BatchFile[], table: Table | undefined, cache: ReadCache): Promise<BatchFile[]> {
  if (!files.some(isOpenToBoth)) return files;
  const { archives: others } = await archivesOf(
    files.filter((file) => !isOpenToBoth(file)),
    table,
    cache,
  );
  const settle = async (file: BatchFile): Promise<BatchFile> => {
    const [asData, asSource] = file.role === 'zip' ? [file, swapRole(file)] : [swapRole(file), file];
    const index = table && (await cache.index(asData).catch(() => undefined));
    const { entries } = await cache.source(asSource);
    return index && isNamedBy(table, index, others, entries) ? asData : asSource;
  };
  return Promise.all(files.map(async (file) => (isOpenToBoth(file) ? settle(file) : file)));
}

/** By its name, or else by any part of its path that fits no other. */
function templateNamed(templates: KeptTemplate[], wanted: string): KeptTemplate | undefined {
  const pathOf = ({ files }: KeptTemplate): string => folderOf(files[0]?.path ?? '').toLowerCase();
  const [only, ...others] = templates.filter((each) =>
    pathOf(each).includes(wanted.replaceAll('\\', '/').toLowerCase()),
  );
  return templates.find(({ name }) => name === wanted) ?? (others.length === 0 ? only : undefined);
}

function chooseTemplate({ templates }: Source, { path, template }: BatchFile): [KeptTemplate | undefined, Finding[]] {
  const names = templates.map(({ name }) => name).join(', ');
  const chosen = template === undefined ? templates[0] : templateNamed(templates, template);
  if (!chosen)
    throw new Refusal(finding('template-unknown', { name: template ?? '', allNames: names }, { file: path }));
  const isOpen = template === undefined && templates.length > 1;
  return [chosen, isOpen ? [finding('templates-several', { used: chosen.name, names }, { file: path })] : []];
}

const keptInputs = (template: KeptTemplate | undefined, from: SourceRole): TemplateInput[] =>
  (template?.files ?? []).map((file) => ({ ...inputOfKept(file), role: file.role, from, isSample: file.isSample }));

const isTemplateFile = (file: BatchFile): file is BatchFile & TemplateInput => isTemplateRole(file.role);

/** The download shows the template as RDE has it today. */
async function checkSameTemplate(schema: TemplateFile | undefined, download: Source | undefined): Promise<Finding[]> {
  const theirs = download?.templates[0]?.files.find(({ role }) => role === 'schema');
  if (!schema || !download || !theirs) return [];
  const keysOf = (json: Json): string[] => [
    ...sectionFields(json, 'custom').map(({ key }) => key),
    ...schemaAttributes(json).map(attributeKey),
  ];
  const own = keysOf(schema.value);
  const live = keysOf((await readTemplateFile(inputOfKept(theirs))).value);
  const odd = [...own.filter((key) => !live.includes(key)), ...live.filter((key) => !own.includes(key))];
  return odd.length > 0 ? [finding('download-other-template', { name: download.name, keys: listSome(odd, 3) })] : [];
}

/** A repository's sample invoice has a made-up ID. */
function datasetOfInvoice({ templateInputs, templateFiles }: BatchInputs): string | undefined {
  const id = asText(valueAt(templateFiles.invoice?.value, 'datasetId')) ?? '';
  return isUuid(id) && !templateInputs.some(({ isSample }) => isSample) ? id : undefined;
}

export async function gatherInputs(
  dropped: BatchFile[],
  table: Table | undefined,
  cache: ReadCache,
  newerCopy?: Table,
): Promise<BatchInputs> {
  const files = await settleRoles(dropped, table, cache);

  const repositoryFile = files.findLast(({ role }) => role === 'repository');
  const repository = repositoryFile && (await cache.source(repositoryFile));
  const { download, downloads, hasOthers } = await gatherDownloads(files, cache);
  const [template, findings] = repository ? chooseTemplate(repository, repositoryFile) : [undefined, []];

  const setupFile = files.findLast(({ role }) => role === 'setup');
  const remembered = setupFile && migratedSetup((await cache.source(setupFile)) as Setup);
  const setup = remembered && isOfOtherDataset(remembered, download?.ids) ? forOtherDataset(remembered) : remembered;

  const offered = [
    ...files.filter(isTemplateFile),
    ...keptInputs(template, 'repository'),
    ...keptInputs(download?.templates[0], 'download'),
    ...keptInputs(repository ? undefined : setup?.templates[0], 'setup'),
    // A download knows the dataset's real IDs, where a sample invoice has made-up ones.
  ].filter(({ isSample }) => !isSample || !(download ?? setup?.ids));
  const templateInputs = offered.filter((file) => file === offered.find(({ role }) => role === file.role));
  const data = await archivesOf(files, table, cache, newerCopy);
  const inputs: BatchInputs = {
    files,
    archives: data.archives,
    hidingFiles: data.hidingFiles,
    templateInputs,
    templateFiles: {},
    sources: { repository, download, setup },
    downloads,
    changesDataset: hasOthers || setup !== remembered,
    template: template?.name,
    program: (template ?? setup?.templates[0])?.program,
    findings,
  };
  for (const file of templateInputs) {
    if (file.role === 'requirements') inputs.pins = await readPins(file);
    else if (!file.from) inputs.templateFiles[file.role] = await cache.document(file);
    // Only a catalog can be broken here, and that stops no upload.
    else inputs.templateFiles[file.role] = await readTemplateFile(file).catch(ignoreBrokenFile);
  }
  const ofInvoice = datasetOfInvoice(inputs);
  inputs.datasetId = idsOf(inputs)?.datasetId ?? ofInvoice;
  inputs.changesDataset ||= download !== undefined && ofInvoice !== undefined && ofInvoice !== inputs.datasetId;
  findings.push(...(await checkSameTemplate(inputs.templateFiles.schema, download)), ...data.findings);
  return inputs;
}

export const idsOf = ({ sources }: BatchInputs): FormIds | undefined => sources.download?.ids ?? sources.setup?.ids;

/** Equal for inputs with the same data files, template and pins. */
export function basisOf({ files, archives, templateFiles, pins, program }: BatchInputs): string {
  const data = files.filter(({ role }) => isDataRole(role)).map(({ id }) => id);
  const readings = archives.map(({ files: inner, oddNames, damage }) => [
    inner.length,
    nameEncodingOf(oddNames),
    damage,
  ]);
  const template = Object.entries(templateFiles).map(([role, file]) => [role, { ...file, value: undefined }]);
  return JSON.stringify([data, readings, template, pins, program]);
}
