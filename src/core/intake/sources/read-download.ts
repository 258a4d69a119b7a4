import { type ArchiveFile, checksumOf } from '../../archive/archive';
import { unpackedSize } from '../../archive/verify';
import { baseName, folderOf, isSideRole, stemOf } from '../../files/input-file';
import { finding } from '../../findings/finding';
import { LIMITS } from '../../findings/limits';
import { enforceLimit, Refusal } from '../../findings/refusal';
import { asList, asText, type Json, valueAt } from '../../json/value';
import { SAMPLE_ID, SAMPLE_NAME } from '../../template/field';
import { distinctById, isUuid, type Named, UUID } from '../../text/named';
import { forEachText, membersOf } from './entry-values';
import { MemberReader } from './members';
import type { Entry, KeptFile, Source } from './source';

const ENTRY_FOLDER = /^data_\d+$/;
const RAW_FILE = /^(nonshared_)?raw\//;
const METADATA = 'meta/metadata.json';
const ENTRIES_AT_ONCE = 200;
const TEMPLATE_FILES = [
  ['schema', 'invoice.schema.json'],
  ['metadataDef', 'metadata-def.json'],
  ['catalogSchema', 'catalog.schema.json'],
  ['catalog', 'catalog.json'],
] as const;

export const isRawFile = (path: string): boolean => /\/data_\d+\/(nonshared_)?raw\//.test(path);

/** No table holds a longer text, so there is nothing to compare it with. */
const isMasked = (key: string, text: string): boolean =>
  text.length > LIMITS.cellLength || (key.endsWith('Id') && text.includes('*'));

/** The folder in which a download from RDE lies among `paths`, if one does. */
export function downloadRoot(paths: string[]): string | undefined {
  const named = /^(.*\/)?dataset_[^/]+\/(?=invoice\.schema\.json$|data_\d+\/(invoice|data)\.json$)/;
  const schemaFolders = new Set(paths.filter((path) => baseName(path) === 'invoice.schema.json').map(folderOf));
  for (const path of paths) {
    if (!path.endsWith('.json')) continue;
    const aboveEntry = /^(.*\/|)(?=data_\d+\/invoice\.json$)/.exec(path)?.[0];
    const root = aboveEntry !== undefined && schemaFolders.has(aboveEntry) ? aboveEntry : named.exec(path)?.[0];
    if (root !== undefined) return root;
  }
  return undefined;
}

/** An entry's folder, and its files by their paths inside it. */
type EntryFiles = [folder: string, files: Map<string, ArchiveFile>];

/** Oldest first. */
function filesByEntry(members: ArchiveFile[], root: string): EntryFiles[] {
  const entries = new Map<string, Map<string, ArchiveFile>>();
  for (const file of members) {
    const end = file.path.startsWith(root) ? file.path.indexOf('/', root.length) : -1;
    if (end < 0) continue;
    const folder = file.path.slice(root.length, end);
    const files = entries.get(folder) ?? new Map<string, ArchiveFile>();
    if (files.size === 0 && ENTRY_FOLDER.test(folder)) entries.set(folder, files);
    files.set(file.path.slice(end + 1), file);
  }
  const numberOf = (folder: string): number => Number(folder.slice('data_'.length));
  return [...entries].sort(([a], [b]) => numberOf(a) - numberOf(b));
}

/** The entry's own list of its files tells what RDE has from what this download holds. */
async function withheldFiles(files: Map<string, ArchiveFile>, reader: MemberReader): Promise<string[] | undefined> {
  const list = files.get('filemeta.json');
  const json = list && (await reader.json(list));
  // NIMS's manual shows both names.
  const listed = asList(valueAt(json, 'filemeta') ?? valueAt(json, 'filemetadata'));
  const withheld = listed
    .map((item) => asText(valueAt(item, 'filename')) ?? '')
    .filter((path) => (path === METADATA || RAW_FILE.test(path)) && !files.has(path));
  return withheld.length > 0 ? withheld.map(baseName) : undefined;
}

async function readEntry(
  folder: string,
  files: Map<string, ArchiveFile>,
  reader: MemberReader,
  blanks: Entry['values'],
): Promise<Entry> {
  const invoiceFile = files.get('invoice.json');
  const metadataFile = files.get(METADATA);
  const invoice = invoiceFile && membersOf(await reader.plain(invoiceFile));
  if (!invoiceFile || !invoice || !('basic' in invoice))
    throw new Refusal(finding('download-incomplete', { path: `${folder}/invoice.json` }));

  const metadata = metadataFile && (await reader.plain(metadataFile));
  const entry: Entry = { folder, values: { ...blanks }, files: [] };
  let count = 0;
  let kept = 0;
  forEachText(invoice, metadata, (key, text) => {
    count++;
    if (isMasked(key, text)) (entry.masked ??= []).push(key);
    else if (text !== '') {
      entry.values[key] = text;
      kept += text.length;
    }
  });
  enforceLimit('entryValues', count, { file: invoiceFile.path });
  reader.countKept(kept);
  for (const [path, file] of files)
    if (RAW_FILE.test(path)) entry.files.push({ name: baseName(path), size: file.size, crc: checksumOf(file) });
  if (entry.files.length === 0 || !metadataFile) entry.withheld = await withheldFiles(files, reader);
  return entry;
}

async function readEntries(byEntry: EntryFiles[], reader: MemberReader): Promise<Entry[]> {
  const toRead = (some: EntryFiles[]): ArchiveFile[] =>
    some.flatMap(([, files]) => [files.get('invoice.json'), files.get(METADATA)].filter((file) => file !== undefined));
  enforceLimit('sourceBytes', unpackedSize({ files: toRead(byEntry) }));
  const entries: Entry[] = [];
  // Entries that start from the first one's keys share its layout, and are made and stored sooner.
  let blanks: Entry['values'] | undefined;
  for (const [at, [folder, files]] of byEntry.entries()) {
    if (at % ENTRIES_AT_ONCE === 0) await reader.unpackAhead(toRead(byEntry.slice(at, at + ENTRIES_AT_ONCE)));
    const entry = await readEntry(folder, files, reader, blanks ?? {});
    blanks ??= Object.fromEntries(Object.keys(entry.values).map((key) => [key, undefined]));
    entries.push(entry);
  }
  return entries;
}

/** An invoice has only the ID of its sample's owner, so one data.json is read for each owner. */
async function samplesOf(entries: Entry[], aboutEntry: (entry: Entry) => Promise<Json | undefined>): Promise<Named[]> {
  const owners = new Map<string | undefined, string | undefined>();
  const samples: Named[] = [];
  for (const entry of entries) {
    const { [SAMPLE_NAME]: name, [SAMPLE_ID]: id = '', 'sample/ownerId': ownerId } = entry.values;
    if (!name || !isUuid(id)) continue;
    if (ownerId !== undefined && !owners.has(ownerId)) {
      const owner = asText(valueAt(await aboutEntry(entry), 'sample', 'sampleOwner', 'userName'));
      owners.set(ownerId, owner ?? `${ownerId.slice(0, 8)}…`);
    }
    samples.push({ name, id, owner: owners.get(ownerId), composition: entry.values['sample/composition'] });
  }
  return distinctById(samples);
}

/** Reads each entry's invoice and metadata, and none of its data. Throws a Refusal for a damaged download. */
export async function readDownload(members: ArchiveFile[], root: string, fileName: string): Promise<Source> {
  const reader = await MemberReader.create();
  const templateFiles: KeptFile[] = [];
  for (const [role, name] of TEMPLATE_FILES) {
    const file = members.find(({ path }) => path === root + name);
    if (!file && role === 'schema') throw new Refusal(finding('download-incomplete', { path: name }));
    if (file && !isSideRole(role)) await reader.document(file);
    if (file) templateFiles.push(await reader.kept(role, file));
  }

  const byEntry = filesByEntry(members, root);
  const entries = await readEntries(byEntry, reader);

  const filesOfEntries = new Map(byEntry);
  const aboutEntry = async (entry?: Entry): Promise<Json | undefined> => {
    const file = filesOfEntries.get(entry?.folder ?? '')?.get('data.json');
    return file && reader.json(file);
  };
  const about = await aboutEntry(entries.at(-1));
  const datasetName = asText(valueAt(about, 'dataset', 'datasetName'));
  const newest = entries.at(-1)?.values ?? {};
  const name = datasetName || baseName(root.slice(0, -1)) || stemOf(fileName);
  return {
    name,
    templates: [{ name, files: templateFiles }],
    ids: {
      datasetId: newest.datasetId ?? UUID.exec(root)?.[0],
      dataOwnerId: newest['basic/dataOwnerId'],
      instrumentId: newest['basic/instrumentId'],
      ownerName: asText(valueAt(about, 'data', 'dataOwner', 'userName')),
      instrumentName: asText(valueAt(about, 'source', 'nameJa')),
    },
    samples: await samplesOf(entries, aboutEntry),
    entries,
  };
}
