// What the template's own program would make of the batch.
import { extensionOf } from '../files/input-file';
import { finding, type Finding } from '../findings/finding';
import type { Fix } from '../findings/fix';
import { columnOf, placeOfKey, type Plan } from '../mapping/plan';
import type { KnownFile } from '../past/measurement';
import { type Program, programName, type SourceCause } from '../programs/program';
import { cellText, type Row } from '../table/table';
import { weighed } from './check-program-row';
import type { BatchParts } from './parts';
import { BLANK } from './shapes/row-shape';

/** Equal for two rows that the program can process in one upload. */
export function equalValueOf(plan: Plan, row: Row | undefined, key: string): string {
  const column = columnOf(plan, key);
  const { value, text = '' } = column?.read(cellText(row, column.slot)) ?? {};
  if (value === undefined) return '';
  return Number.isFinite(Number(text)) ? String(Number(text)) : text;
}

type RowFinding = [index: number, finding: Finding];

function checkEqualValues({ plan, table }: BatchParts, uploaded: number[], { equalKeys = [] }: Program): RowFinding[] {
  return equalKeys.flatMap((key) => {
    const values = uploaded.map((index) => equalValueOf(plan, table?.rows[index], key));
    const other = values.at(-1) ?? '';
    const writtenAt = (index: number): string => cellText(table?.rows[index], columnOf(plan, key)?.slot ?? -1);
    return uploaded.flatMap((index, at): RowFinding[] => {
      const item = finding(
        'program-values-differ',
        { value: writtenAt(index), other: writtenAt(uploaded.at(-1) ?? index) },
        placeOfKey(plan, key),
      );
      return values[at] === other ? [] : [[index, weighed(plan, item)]];
    });
  });
}

const typesOf = (files: KnownFile[]): string =>
  [...new Set(files.map(({ name }) => (extensionOf(name) ? `.${extensionOf(name)}` : name)))].sort().join(' + ');

/** Where all that RDE has registered have the same types of file, the program probably needs those. */
function checkUsualFiles({ plan, past, ledger }: BatchParts, uploaded: number[]): RowFinding[] {
  const entries = past.downloaded.index.all.filter(({ files }) => files.length > 0);
  const [usual, ...others] = new Set(entries.map(({ files }) => typesOf(files)));
  const column = plan.columns.find(({ target }) => target.kind === 'file');
  if (usual === undefined || others.length > 0 || entries.length < 2 || !column) return [];
  return uploaded.flatMap((index): RowFinding[] => {
    const files = ledger.records[index]?.files ?? [];
    const types = typesOf(files);
    if (types === usual || types === '.zip' || files.some(({ source }) => !source)) return [];
    const params = { count: entries.length, usual, types: types || '-' };
    return [[index, finding('program-files-unusual', params, { slot: column.slot, column: column.key })]];
  });
}

/** What depends on the other rows of the upload, or on the registered ones. */
export function checkProgramAcrossRows(parts: BatchParts): RowFinding[] {
  const program = parts.plan.match?.program;
  if (!program?.equalKeys && parts.inputs.downloads.length === 0) return [];
  const uploaded = parts.ledger.records.flatMap(({ skip }, index) => (skip ? [] : index));
  return [
    ...(program?.takesSmartTable ? checkEqualValues(parts, uploaded, program) : []),
    ...(program?.files ? [] : checkUsualFiles(parts, uploaded)),
  ];
}

/** For a repository that is none of the public ones. */
function checkSource({ plan, inputs, ledger }: BatchParts): Finding[] {
  const rows = ledger.records.filter(({ skip }) => !skip);
  const shows = (cause: SourceCause): boolean => inputs.program?.causes.includes(cause) === true;
  const meta = plan.columns.find(
    ({ target }, at) => target.kind === 'meta' && rows.some(({ shape }) => shape && shape.cells[at] !== BLANK),
  );
  const findings: Finding[] = [];
  if (meta && shows('writesMetadata')) findings.push(finding('program-may-lose-meta', {}, placeOfKey(plan, meta.key)));
  if (rows.length > 1 && shows('readsRootInvoice')) findings.push(finding('program-may-mix-rows', {}));
  if (rows.length > 0 && shows('countsFiles') && plan.toolkit.mayHave('filenameIsRowCsv'))
    findings.push(finding('program-may-read-row-csv', {}));
  return findings;
}

function checkMode({ plan: { toolkit } }: BatchParts, { takesSmartTable, otherWay }: Program): Finding[] {
  if (otherWay) return [finding('program-takes-no-table', { way: otherWay })];
  // A release with no SmartTable mode has a finding of its own.
  return takesSmartTable || !toolkit.hasSmartTable ? [] : [finding('program-needs-workbook', {})];
}

export function checkProgram(parts: BatchParts): Finding[] {
  const { plan, table } = parts;
  if (!plan.match) return table ? checkSource(parts) : [];
  const { program, isSure } = plan.match;
  const name = programName(program);
  const { release } = program;
  const fixes: Fix[] = [
    { kind: 'answer', answer: { kind: 'program', name, isIt: true } },
    { kind: 'answer', answer: { kind: 'program', name, isIt: false } },
    ...(plan.toolkit.version === undefined ? [{ kind: 'setRelease', release } as const] : []),
  ];
  return [
    isSure ? finding('program-recognised', { name }) : finding('program-likely', { name, release }, { fixes }),
    ...(table ? checkMode(parts, program).map((item) => weighed(plan, item)) : []),
  ];
}
