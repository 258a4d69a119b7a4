import type { Batch } from '../batch/batch';
import { baseName, foldersAbove, stemOf } from '../files/input-file';
import { type Finding, finding, isError, severityOf } from '../findings/finding';
import { refuseAny } from '../findings/refusal';
import { CRATE_FILE } from '../intake/crate-signs';
import type { Manifest, WrittenFile } from '../output/manifest';
import { NAME_PREFIX } from '../table/table-name';
import { dividedFolder } from '../toolkit/layout';
import { BUILT_IN_SCHEMAS, entityChecker } from './check-graph';
import { documentContext } from './context';
import { type Coverage, coverageOf } from './coverage';
import { type Described, describeProject, entityIn, entryId } from './describe';
import type { CrateDetails } from './details';
import { FORMATS } from './formats';
import { formOf, hasEntries, propertiesOf } from './forms';
import { Graph, idIn, idOfPath, type Properties, textsOf } from './graph';
import { mediaTypeOf } from './media-type';
import { asFolder, ginFolders } from './rules';

const TILE_OF_PATH = /^data\/(divided\/\d+(?=\/)|(?!temp\/|divided\/))/;
const CHUNK_ENTITIES = 2000;

export type DetailsFinding = Finding & { subject?: string };

/** Describes a batch's output as an RO-Crate. */
export class CratePackager implements Manifest {
  private readonly coverage: Coverage;
  /** The tiles' folders, each with its data name and its number in the table. */
  private readonly tiles = new Map<string, { name: string; number: number }>();
  private readonly packages: string[];
  /** Those that GIN demands, which the output has to gain. */
  readonly extraFolders: string[];

  constructor(
    private readonly details: CrateDetails,
    private readonly batch: Batch,
  ) {
    const { profile, plan, entries } = details;
    const gin = profile === 'ginfork' ? propertiesOf(plan, formOf(profile, 'GinMonitoring')) : {};
    this.coverage = coverageOf(hasEntries(profile) ? entries : [], batch.summary.tiles);
    this.packages = textsOf(gin.experimentPackageList).map(asFolder);
    this.extraFolders = [...new Set(Object.values(ginFolders(gin)).flat())].filter(FORMATS.innerFolder);
  }

  addTile(folder: string, name: string, number: number): void {
    this.tiles.set(folder, { name, number });
  }

  /** The problems of the details. With no `files` yet, sizes are judged by the data files alone. */
  check(files?: WrittenFile[]): DetailsFinding[] {
    const totals = new Map<string, { properties: Properties; size: number }>();
    for (const { path, size, tile } of files?.map((file) => ({ ...file, tile: this.tileOf(file.path) })) ??
      this.dataFiles()) {
      // One stand-in holds the size of all the files that a rule adds up.
      const properties = this.fileEntity({ path, size }, tile);
      const group = `${idIn(properties.dmpDataNumber) ?? ''} ${String(properties.experimentPackageFlag)}`;
      totals.set(group, { properties, size: size + (totals.get(group)?.size ?? 0) });
    }
    const described = this.described([]);
    const standIns = [...totals.values()].map(({ properties, size }) => ({ ...properties, contentSize: `${size}B` }));
    const graph = new Graph({
      '@graph': [...described.map(({ properties }) => properties), ...standIns, ...this.folderEntities()],
    });
    const check = entityChecker(graph, BUILT_IN_SCHEMAS);
    const findings = graph.entities
      .slice(0, described.length)
      .flatMap((entity) => check(entity).map((item) => ({ ...item, subject: described[entity.at]?.subject })));
    const ofTiles = this.coverage.problems.flatMap((item, at) =>
      item ? { ...item, entity: entryId(at + 1), property: 'tiles', subject: `entries ${at}` } : [],
    );
    const taken = new Set([CRATE_FILE, ...(files ?? []).map(({ path }) => path)]);
    const blocked = this.extraFolders.find((folder) => foldersAbove(folder).some((above) => taken.has(above)));
    if (blocked)
      findings.push({
        ...finding(
          'crate-format',
          { value: blocked, format: 'innerFolder' },
          { entity: '#ginmonitoring', property: 'experimentPackageList' },
        ),
        subject: 'plan',
      });
    // The root links to every person, and a person's own finding says what is wrong with the link.
    const shown = findings.filter((item) => severityOf(item) !== 'note' && item.property !== 'author');
    return [
      ...shown.map((item) => (item.params.value === '' ? { ...item, ...finding('crate-required', {}) } : item)),
      ...ofTiles,
    ];
  }

  /** Throws a Refusal where the crate would be invalid. */
  *parts(files: WrittenFile[]): Generator<string> {
    refuseAny(this.check(files).filter(isError));
    const folders = this.folderEntities();
    const ids = [...folders.flatMap((folder) => idIn(folder) ?? []), ...files.map(({ path }) => idOfPath(path))];
    const lines = (entities: Properties[]): string =>
      entities.map((entity) => `    ${JSON.stringify(entity)}`).join(',\n');
    yield `{\n  "@context": ${JSON.stringify(documentContext(this.details))},\n  "@graph": [\n${lines([...this.described(ids).map(({ properties }) => properties), ...folders])}`;
    for (let at = 0; at < files.length; at += CHUNK_ENTITIES) {
      yield `,\n${lines(files.slice(at, at + CHUNK_ENTITIES).map((file) => this.fileEntity(file, this.tileOf(file.path))))}`;
    }
    yield '\n  ]\n}\n';
  }

  private *dataFiles(): Generator<WrittenFile & { tile: number }> {
    const { ledger, summary } = this.batch;
    for (const [index, { files }] of ledger.records.entries()) {
      const tile = summary.tileNumbers[index] ?? 0;
      const size = files.reduce((sum, { source }) => sum + (source?.size ?? 0), 0);
      if (size > 0) yield { path: `${dividedFolder(tile)}/raw`, size, tile };
    }
  }

  private tileOf(path: string): number {
    return this.tiles.get(TILE_OF_PATH.exec(path)?.[0].replace(/\/$/, '') ?? '')?.number ?? 0;
  }

  private described(parts: string[]): Described[] {
    const table = this.batch.table?.origin.name ?? '';
    const description = `RDE data tiles made from the SmartTable ${table}.`;
    return describeProject(
      this.details,
      { name: stemOf(table).replace(NAME_PREFIX, '') || 'SmartTable', description },
      parts,
    );
  }

  private folderEntities(): Properties[] {
    const named = new Map([
      ...this.extraFolders.map((folder) => [folder, baseName(folder.slice(0, -1))] as const),
      ...[...this.tiles].map(([folder, { name }]) => [`${folder}/`, name || baseName(folder)] as const),
    ]);
    return [...named].map(([folder, name]) => entityIn('base', 'Dataset', idOfPath(folder), { name }));
  }

  private fileEntity({ path, size, sha256 }: WrittenFile, tile: number): Properties {
    const { profile } = this.details;
    const entry = this.coverage.entryOf[tile];
    const own =
      profile === 'ginfork'
        ? { experimentPackageFlag: this.packages.some((folder) => path.startsWith(folder)) }
        : entry
          ? { dmpDataNumber: { '@id': entryId(entry) } }
          : undefined;
    return entityIn(own ? profile : 'base', 'File', idOfPath(path), {
      name: baseName(path),
      contentSize: `${size}B`,
      encodingFormat: mediaTypeOf(path),
      sha256,
      ...own,
    });
  }
}
