import { nameEncodingOf } from '../archive/entry-name';
import type { NameEncoding } from '../archive/name-encoding';
import type { Batch } from '../batch/batch';
import { rowFindings } from '../batch/summary';
import { type Finding, finding } from '../findings/finding';
import { setupTitle } from '../intake/sources/setup';
import { writeJson } from '../json/value';
import { fieldText, valuesByKey } from '../mapping/invoice-values';
import { isFilled, readRow } from '../mapping/plan';
import { clearableValues, invoiceFields, metadataTileFields, type TileField } from '../mapping/provenance';
import type { SampleKind } from '../mapping/sample';
import { metadataOf } from '../mapping/tile';
import { tileMaker } from '../output/tile-maker';
import type { RowStatus } from '../past/comparison';
import type { Derivation } from '../table/derive';
import type { Skip } from '../table/table';
import type { Field } from '../template/field';
import { sectionFields } from '../template/read-fields';
import type { DialectName } from '../toolkit/dialect';
import { layoutOf } from '../toolkit/layout';
import { asOneUpload, isAvoided } from '../uploads/upload-plan';
import { type FormGuide, formGuide } from './form-guide';
import { isListed, type ListedSummary, listedSummary } from './listed';
import { type RowCounts, rowCountsOf } from './next-step';
import { type ProgramView, programView } from './program-view';
import { nextQuestion, type Question } from './questions';

// What the page gets to see of a batch. All of it is plain data that crosses the worker bridge.

interface ColumnView {
  slot: number;
  key: string;
  field?: Field;
}

export interface Overview extends ListedSummary {
  program: ProgramView;
  columns: ColumnView[];
  fields: Field[];
  catalogFields: Field[];
  /** By mapping key, the base invoice's values that a new sample loses. */
  clearable: Map<string, string>;
  /** The release that the template's own files pin. */
  pinned?: string;
  sources: {
    dataset?: { name: string };
    datasetId?: string;
    templates: string[];
    template?: string;
    setup?: string;
  };
  past: RowCounts;
  question?: Question;
  /** The page derives the table's cells for itself. */
  derivation?: Derivation;
  hasSample: boolean;
  /** By name, for the ZIPs that do not say how their names are written. */
  nameEncodings: Map<string, NameEncoding | undefined>;
}

export interface RowView {
  skip?: Skip;
  /** A new row has none. */
  status?: RowStatus;
  sample?: SampleKind;
  findings: Finding[];
  /** The keys of the sample fields that lose their value in this row. */
  cleared: string[];
}

export interface TileView {
  folder: string;
  invoice: { fields: TileField[]; json: string };
  metadata?: { fields: TileField[]; json: string };
  files: { slot: number; name: string; path?: string; size?: number }[];
  rawFolders: string[];
}

export interface BaseInvoiceView {
  /** By mapping key. */
  texts: Map<string, string>;
  problems: Finding[];
  editedKeys: string[];
  hasConfig: boolean;
  guide: FormGuide;
  json: string;
}

export function baseInvoiceView(batch: Batch): BaseInvoiceView {
  const {
    plan: { template },
    rules,
  } = batch;
  const { base, files, editedKeys } = template;
  // What a derived invoice leaves empty is for RDE's form to fill.
  const violations = rules
    .violations(base)
    .filter(({ key }) => files.invoice !== undefined || editedKeys.includes(key));
  return {
    texts: new Map([...valuesByKey(base)].map(([key, value]) => [key, fieldText(key, value)])),
    problems: violations.map(({ key, problem }) => ({
      ...(problem.code === 'required' ? finding('base-incomplete', { key }) : problem),
      column: key,
    })),
    editedKeys,
    hasConfig: files.config !== undefined,
    guide: formGuide(batch, asOneUpload(batch)),
    json: writeJson(base),
  };
}

function sourcesView({ inputs: { sources, template, datasetId } }: Batch): Overview['sources'] {
  const { repository, download, setup } = sources;
  return {
    dataset: download && { name: download.name },
    datasetId,
    templates: repository?.templates.map(({ name }) => name) ?? [],
    template,
    setup: setup && setupTitle(setup),
  };
}

export function overviewOf(batch: Batch): Overview {
  const { plan, inputs } = batch;
  return {
    ...listedSummary(batch),
    program: programView(batch),
    columns: plan.columns.map(({ slot, key, field }) => ({ slot, key, field })),
    fields: [...plan.template.fields.values()],
    catalogFields: sectionFields(plan.template.files.catalogSchema?.value, 'catalog'),
    clearable: clearableValues(plan.template),
    pinned: inputs.pins?.rdetoolkit,
    sources: sourcesView(batch),
    past: rowCountsOf(batch),
    question: nextQuestion(batch),
    derivation: batch.deriver?.derivation,
    hasSample: plan.template.hasSample,
    nameEncodings: new Map(inputs.archives.map(({ name, oddNames }) => [name, nameEncodingOf(oddNames)])),
  };
}

export function rowViews(batch: Batch, indices: number[]): Map<number, RowView> {
  const { plan, ledger, table } = batch;
  const clearable = [...clearableValues(plan.template).keys()];

  return new Map(
    indices.map((index) => {
      const { skip, sample } = ledger.records[index] ?? {};
      const row = table?.rows[index];
      const readings = row && sample === 'new' ? readRow(plan, row) : undefined;
      const cleared = readings ? clearable.filter((key) => !isFilled(plan, readings, key)) : [];
      const status = batch.comparison.rows.get(index)?.status;
      return [
        index,
        {
          skip,
          status,
          sample,
          cleared,
          findings: rowFindings(batch, index).filter((item) => isListed(item) && !isAvoided(batch, item)),
        },
      ];
    }),
  );
}

export function tileView(batch: Batch, index: number, dialectName: DialectName): TileView | undefined {
  const { table, summary } = batch;
  const row = table?.rows[index];
  const number = summary.tileNumbers[index];
  if (!row || !number) return undefined;
  const { plan } = batch;
  const { dialect, make } = tileMaker(batch, dialectName);
  const { tile } = make(row, number);
  const metadata = metadataOf(tile);
  const layout = layoutOf(dialect, plan.template.config, summary.tiles);
  return {
    folder: layout.folderOf(number),
    invoice: { fields: invoiceFields(batch.plan, readRow(batch.plan, row), tile), json: writeJson(tile.invoice) },
    metadata: metadata && { fields: metadataTileFields(plan, tile), json: writeJson(metadata) },
    files: (batch.ledger.records[index]?.files ?? []).map(({ slot, name, source }) => ({
      slot,
      name,
      path: source?.path,
      size: source?.size,
    })),
    rawFolders: layout.rawFolders,
  };
}
