import type { Batch } from '../batch/batch';
import { isDatasetInDoubt } from '../batch/check-past';
import { CATALOGUE } from '../findings/catalogue';
import { type Finding, listSome } from '../findings/finding';
import type { SavedUpload } from '../intake/sources/saved-upload';
import type { ComparedRow } from '../past/comparison';
import { evidenceOfFiles, hasSameValue } from '../past/evidence';
import { isPending } from '../past/known-entry';
import type { KnownFile } from '../past/measurement';
import { isNewerThan } from '../past/past';
import { programName } from '../programs/program';
import { type Offer, offersOf } from '../steps/offers';
import { DATA_NAME, SAMPLE_ID } from '../template/field';
import { isBefore, OLDEST } from '../toolkit/releases';
import { rulesOutTable } from '../uploads/avoidable';

const MOST_ROWS_SHOWN = 100;

/** One thing that a row and an entry have, side by side. */
export interface Side {
  /** A mapping key. The files have none. */
  key?: string;
  row: string;
  entry: string;
  differs: boolean;
}

export interface UnsureRow {
  index: number;
  number: number;
  /** Like `data_0015`. A row of saved upload files has their date instead. */
  folder?: string;
  savedAt?: number;
  sides: Side[];
  /** The entry has the contents of all the row's files. */
  hasSameFiles: boolean;
}

/** What only the user knows, and the upload depends on. */
export type Question =
  | { kind: 'dataset'; id: string; name: string; downloads: string[] }
  /** `canWait`: the files are as the table is now, and a download may yet answer it. `isElsewhere`: this table has none of the rows. */
  | {
      kind: 'upload';
      id: string;
      savedAt: number;
      count: number;
      names: string;
      canWait: boolean;
      isElsewhere?: boolean;
    }
  | { kind: 'download'; id: string; path: string; count: number; names: string }
  | { kind: 'rows'; count: number; rows: UnsureRow[] }
  | { kind: 'program'; name: string }
  | { kind: 'offers'; count: number; offers: Offer[] };

const namesOf = (rows: ComparedRow[]): string =>
  listSome(
    rows.map(({ measurement }) => measurement.name),
    4,
  );

function sidesOf({ measurement, entry }: ComparedRow): Side[] {
  const filesText = (files: KnownFile[]): string => files.map(({ name }) => name).join(', ');
  const files = evidenceOfFiles(measurement, entry);
  const values = [...measurement.values]
    .filter(([key]) => key !== SAMPLE_ID)
    .map(([key, row]) => ({
      key,
      row,
      entry: entry.values[key] ?? '',
      differs: !hasSameValue(measurement, key, entry),
    }));
  const sides = [
    { key: DATA_NAME, row: measurement.name, entry: entry.name, differs: measurement.name !== entry.name },
    {
      row: filesText(measurement.files),
      entry: filesText(entry.files),
      differs: files === 'other' || files === 'unnamed',
    },
    ...values.filter(({ differs }) => differs),
  ];
  return sides.filter((side) => side.row !== '' || side.entry !== '');
}

function aboutDataset(batch: Batch): Question | undefined {
  const { datasetId: id, sources, downloads } = batch.inputs;
  if (id === undefined || !isDatasetInDoubt(batch)) return undefined;
  return { kind: 'dataset', id, name: sources.download?.name ?? '', downloads: downloads.map((each) => each.id) };
}

function aboutUpload({ comparison, comparer, inputs }: Batch): Question | undefined {
  const saved = [...comparison.rows.values()].filter(({ status }) => status === 'saved');
  const [oldest] = saved.flatMap(({ entry }) => entry.upload ?? []).sort((a, b) => a.savedAt - b.savedAt);
  if (!oldest) return undefined;
  const rows = saved.filter(({ entry }) => entry.upload === oldest);
  const canWait =
    !inputs.downloads.some((download) => isNewerThan(download, oldest)) &&
    rows.every(({ measurement, entry }) => comparer.differences(measurement, entry).length === 0);
  return { kind: 'upload', id: oldest.id, savedAt: oldest.savedAt, count: rows.length, names: namesOf(rows), canWait };
}

/** Saved rows that no download shows, and that were on another sheet. They would else be forgotten. */
function aboutOtherUpload({ table, plan, past, comparison }: Batch): Question | undefined {
  const pending = past.uploaded.index.all.filter(isPending);
  const owned = new Set([...comparison.rows.values()].map(({ entry }) => entry.upload));
  // Another log's upload can wait until that log is open.
  const isOfThisLog = ({ keys }: SavedUpload): boolean => keys.every((key) => plan.positions.has(key));
  const upload = [...new Set(pending.flatMap((entry) => entry.upload ?? []))].find(
    (each) => !owned.has(each) && isOfThisLog(each),
  );
  if (!table || !upload) return undefined;
  const names = pending.filter((entry) => entry.upload === upload).map(({ name }) => name);
  const { id, savedAt } = upload;
  return {
    kind: 'upload',
    id,
    savedAt,
    count: names.length,
    names: listSome(names, 4),
    canWait: false,
    isElsewhere: true,
  };
}

function aboutDownload({ comparison, past: { lacking } }: Batch): Question | undefined {
  const rows = lacking ? [...comparison.rows.values()].filter(({ entry }) => lacking.entries.has(entry)) : [];
  if (!lacking || rows.length === 0) return undefined;
  return {
    kind: 'download',
    id: lacking.download.id,
    path: lacking.download.path,
    count: rows.length,
    names: namesOf(rows),
  };
}

function aboutRows({ comparison, table }: Batch): Question | undefined {
  const unsure = [...comparison.rows].filter(([, { status }]) => status === 'unsure');
  const rows = unsure.slice(0, MOST_ROWS_SHOWN).map(([index, row]) => ({
    index,
    number: (table?.firstRow ?? 0) + index,
    folder: row.entry.folder,
    savedAt: row.entry.upload?.savedAt,
    sides: sidesOf(row),
    hasSameFiles: evidenceOfFiles(row.measurement, row.entry) === 'same',
  }));
  return unsure.length > 0 ? { kind: 'rows', count: unsure.length, rows } : undefined;
}

function aboutOffers(batch: Batch): Question | undefined {
  const offers = offersOf(batch);
  return offers.length > 0 ? { kind: 'offers', count: offers.length, offers } : undefined;
}

/** Only where the upload files would be other ones for the template that it looks like. */
function aboutProgram({ plan: { match, toolkit }, summary }: Batch): Question | undefined {
  if (!match || match.isSure || match.program.otherWay) return undefined;
  const { release } = match.program;
  const isOfItsRelease = ({ older, code }: Finding): boolean =>
    older !== undefined && !CATALOGUE[code].repaired && !isBefore(release, older.from) && !isBefore(older.to, release);
  const isOfItsProgram = (item: Finding): boolean =>
    item.code.startsWith('program-') && rulesOutTable({ ...item, isAdvisory: false });
  const mayLackMode = toolkit.version === undefined && isBefore(release, OLDEST);
  const matters = mayLackMode || summary.groups.some(({ first }) => isOfItsRelease(first) || isOfItsProgram(first));
  return matters && summary.tiles > 0 ? { kind: 'program', name: programName(match.program) } : undefined;
}

/** The answer to each may settle those after it. */
export const nextQuestion = (batch: Batch): Question | undefined =>
  aboutDataset(batch) ??
  aboutUpload(batch) ??
  aboutOtherUpload(batch) ??
  aboutDownload(batch) ??
  aboutRows(batch) ??
  aboutOffers(batch) ??
  aboutProgram(batch);
