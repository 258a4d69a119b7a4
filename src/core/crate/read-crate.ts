import { type ArchiveFile, readArchive } from '../archive/archive';
import { compose } from '../archive/entry-name';
import { readStart } from '../archive/entry-reader';
import { baseName, extensionOf, folderOf, type InputFile, readBytes, stemOf } from '../files/input-file';
import { isZip } from '../files/signatures';
import { finding } from '../findings/finding';
import { enforceLimit, findingOfFailure, findingsOfFailure, Refusal } from '../findings/refusal';
import { isSchemaFile, shallowestCrateFile } from '../intake/crate-signs';
import { parseJson } from '../json/document';
import { readTemplateFile } from '../template/template-file';
import { decodeText } from '../text/encoding';
import { BUILT_IN_SCHEMAS, type Schemas } from './check-graph';
import { entityOf, type Schema } from './definition';
import { Graph, isProperties } from './graph';
import { readOwnSchema } from './own-schema';

export interface Crate {
  name: string;
  graph: Graph;
  schemas: Schemas;
  /** By path from the crate's root. Absent where only its JSON was given. */
  files?: Map<string, ArchiveFile>;
}

async function readGraph(file: ArchiveFile): Promise<Graph> {
  enforceLimit('crateBytes', file.size);
  const { text } = await decodeText(await readStart(file, file.size));
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch (failure) {
    // The slower parser can say where the fault is.
    parseJson(text);
    throw failure;
  }
  if (!isProperties(document) || !Array.isArray(document['@graph']))
    throw new Refusal(finding('crate-not-a-crate', {}));
  return new Graph(document);
}

/** A schema under a built-in name adds types and properties to it, and takes away no rule. */
function extended(own: Schema, builtIn: Schema = {}): Schema {
  const known = Object.entries(builtIn).map(
    ([type, { properties, rules }]) => [type, entityOf({ ...own[type]?.properties, ...properties }, ...rules)] as const,
  );
  return { ...own, ...Object.fromEntries(known) };
}

/** Throws a Refusal that names `file` for whatever goes wrong in `work`. */
async function reading<Result>(file: string, work: Promise<Result>): Promise<Result> {
  return work.catch((failure: unknown) => {
    const [first = findingOfFailure(failure), ...others] = findingsOfFailure(failure, file);
    throw new Refusal(first, others);
  });
}

/** A crate's JSON, folder or ZIP, with any schemas of the user's own beside it. */
export async function readCrate(inputs: InputFile[]): Promise<Crate> {
  const schemaFiles = inputs.filter(isSchemaFile);
  const schemas = new Map(BUILT_IN_SCHEMAS);
  for (const file of schemaFiles) {
    const own = await reading(file.path, readTemplateFile(file).then(readOwnSchema));
    schemas.set(stemOf(file.path), extended(own, schemas.get(stemOf(file.path))));
  }

  const own = inputs.filter((file) => !isSchemaFile(file));
  const [first] = own;
  const name = first?.path.split('/', 1)[0] ?? '';
  const isSingle = own.length === 1 && first?.path === name;
  const isZipped = isSingle && (extensionOf(name) === 'zip' || isZip(await readBytes(first.data, 0, 4)));
  const archive = isZipped ? await reading(name, readArchive(first)) : undefined;
  const files: ArchiveFile[] = archive
    ? [...archive.files, ...archive.clutter]
    : own.map((source) => ({ path: compose(source.path), size: source.data.size, source }));
  const isJsonOnly = isSingle && !isZipped;
  const metadata = isJsonOnly ? files[0] : shallowestCrateFile(files);
  if (!metadata) throw new Refusal(finding('crate-not-a-crate', {}, { file: name }));

  const root = folderOf(metadata.path);
  const inside = files.flatMap((file) =>
    file.path.startsWith(root) ? [[file.path.slice(root.length), file] as const] : [],
  );
  return {
    name,
    schemas,
    graph: await reading(baseName(metadata.path), readGraph(metadata)),
    files: isJsonOnly ? undefined : new Map(inside),
  };
}
