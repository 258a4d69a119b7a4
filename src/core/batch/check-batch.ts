import type { ArchiveFile } from '../archive/archive';
import { verificationFindings } from '../archive/verify';
import type { Role } from '../files/input-file';
import type { Code } from '../findings/catalogue';
import { advisory, blocksUpload, finding, type Finding, isError, listSome } from '../findings/finding';
import { tableTileInvoice } from '../mapping/tile';
import { cellText } from '../table/table';
import { DATA_NAME } from '../template/field';
import { judgeTable } from '../toolkit/judge-table';
import { withQuirk } from '../toolkit/quirks';
import { checkConversion } from './check-conversion';
import { checkHeadings } from './check-headings';
import { checkPast } from './check-past';
import { checkDisk, MOST_FOUR_DIGIT_ROWS } from './check-platform';
import { checkProgram } from './check-program';
import { unusedFiles } from './left-out';
import type { BatchParts } from './parts';

function usesColumns({ table, plan, ledger }: BatchParts, kind: 'file' | 'meta'): boolean {
  const columns = plan.columns.filter(({ target }) => target.kind === kind);
  return columns.some(({ slot, read }) =>
    table?.rows.some((row, at) => !ledger.records[at]?.skip && read(cellText(row, slot)).value !== undefined),
  );
}

/** The files without which the check is only partial. */
export function missingRoles(parts: BatchParts): Role[] {
  const { schema, invoice, metadataDef } = parts.plan.template.files;
  const missing: [Role, unknown][] = [
    ['table', !parts.table],
    ['zip', parts.archives.length === 0 && usesColumns(parts, 'file')],
    ['schema', !schema],
    // With a schema, RDE's form can be stood in for.
    ['invoice', !invoice && !schema],
    ['metadataDef', !metadataDef && usesColumns(parts, 'meta')],
  ];
  return missing.flatMap(([role, isMissing]) => (isMissing ? role : []));
}

/** Once the template and its base invoice are there, a missing ZIP or metadata-def.json is one that the upload would lack too. */
function checkMissing({ plan }: BatchParts, missing: Role[]): Finding[] {
  const { schema, invoice } = plan.template.files;
  const hasTemplate = schema !== undefined && invoice !== undefined;
  return missing.map((role) => {
    if (hasTemplate && role === 'zip') return finding('zip-missing', {});
    return hasTemplate && role === 'metadataDef'
      ? finding('metadata-def-missing', {})
      : finding('not-checked', { role });
  });
}

/** What stands in for the files that a researcher does not have. */
function checkAssumptions({ table, plan }: BatchParts): Finding[] {
  const { schema, invoice, config } = plan.template.files;
  if (!table || !schema || invoice) return [];
  return [finding('form-assumed', {}), ...(config ? [] : [finding('config-assumed', {})])];
}

/** These say that a check of ours may not match RDE's, which concerns the researcher too. */
const OF_THE_CHECK: Code[] = ['template-pattern-differs', 'template-encoding-guessed', 'template-no-sample'];

/** The first releases read their settings from where the later ones pass over them. */
const templateFindingsOf = ({ templateFindings, plan }: BatchParts): Finding[] =>
  templateFindings.filter(({ code }) => code !== 'config-misplaced' || !plan.toolkit.readsFlatConfig);

/** What only the template's author can mend, and does not affect the upload. The template's own files, by themselves, are checked for that author. */
export function findingsForAuthor(parts: BatchParts): Finding[] {
  const { table, inputs, sideFindings } = parts;
  const templateFindings = templateFindingsOf(parts);
  const isHarmless = (item: Finding): boolean => !blocksUpload(item) && !OF_THE_CHECK.includes(item.code);
  if (table) return [...templateFindings.filter(isHarmless), ...sideFindings.map(advisory)];
  return inputs.templateInputs.some(({ from }) => from)
    ? [...templateFindings, ...sideFindings].filter(isHarmless)
    : [];
}

function checkTable({ table, plan, ledger }: BatchParts): Finding[] {
  if (!table) return [];
  const hasKeys = plan.columns.some(({ key }) => /^(basic|custom|sample|meta)\/|^inputdata/.test(key));
  const findings = [
    ...judgeTable(table),
    ...(hasKeys ? plan.columns.flatMap((column) => column.findings) : [finding('no-keys', {})]),
  ];

  findings.push(...checkHeadings(table, plan));
  if (ledger.records.every(({ skip }) => skip === 'empty' || skip === 'comment')) findings.push(finding('no-rows', {}));
  return findings.map((item) => ({ ...item, file: table.origin.name }));
}

function checkUnusedFiles(parts: BatchParts): Finding[] {
  const { archives } = parts;
  const paths = parts.table ? unusedFiles(parts).map(({ path }) => path) : [];
  const count = paths.length;
  if (count === 0) return [];
  return [
    finding('files-unused', { count, paths: listSome(paths) }, { file: archives.map(({ name }) => name).join(', ') }),
  ];
}

function checkLooseFiles({ archives, ledger }: BatchParts): Finding[] {
  const isUsedAndLoose = (file: ArchiveFile): boolean => !file.packing && ledger.files.uploaded.has(file);
  return archives.filter(({ files }) => files.some(isUsedAndLoose)).map(({ name }) => finding('files-loose', { name }));
}

/** The table's own tile is validated like any other. Where it is made from the base invoice, no row fills it in. */
function checkTableTile({ table, plan, rules }: BatchParts): Finding[] {
  const { base, config, files } = plan.template;
  if (!table || !config.saveTableFile) return [];
  const { name } = table.origin;
  const violation =
    files.invoice && rules.violations(tableTileInvoice(base, name)).find(({ problem }) => isError(problem));
  const findings = violation
    ? [finding('table-tile-invalid', { key: violation.key }, files.invoice?.placeOf(violation.path))]
    : [];
  if (config.keepsBaseInvoice) return findings;
  // That tile is then written over the base invoice, name and all, before any row starts from it.
  if (!plan.positions.has(DATA_NAME))
    findings.push(finding('name-from-table', { name }, { file: name, repair: { spellsOut: [DATA_NAME] } }));
  return findings.map((item) => withQuirk(item, 'tableTileAtRoot'));
}

function checkRowCount({ table, ledger }: BatchParts): Finding[] {
  const isTooLong = ledger.records.reduce((tiles, { skip }) => (skip ? tiles : tiles + 1), 0) > MOST_FOUR_DIGIT_ROWS;
  const problem = finding('too-many-rows', { limit: MOST_FOUR_DIGIT_ROWS }, { file: table?.origin.name });
  return isTooLong ? [withQuirk(problem, 'knowsRowCsvByName')] : [];
}

/** With no table, the base invoice is checked by itself. What it lacks, a table can still give. */
function checkBaseInvoice({ table, plan: { template }, rules }: BatchParts): Finding[] {
  const { base, files, editedKeys } = template;
  const edited = files.invoice && editedKeys.length > 0 ? [finding('base-edited', { keys: listSome(editedKeys) })] : [];
  if (table || !files.invoice) return edited;
  const own = rules.violations(base).map(({ key, path, problem }): Finding => {
    const place = { ...files.invoice?.placeOf(path), column: key };
    return problem.code === 'required'
      ? finding('base-incomplete', { key }, place)
      : { ...problem, ...place, fixes: [] };
  });
  return [...own, ...edited];
}

/** Everything that belongs to no one row. */
export function checkBatch(parts: BatchParts, missing: Role[], forAuthor: Finding[]): Finding[] {
  // First, because it can make a pattern be given up.
  const ofBase = checkBaseInvoice(parts);

  return [
    ...checkMissing(parts, missing),
    ...parts.inputs.findings,
    ...checkAssumptions(parts),
    // A template with no sample section is sound. It only cannot take a SmartTable.
    ...templateFindingsOf(parts)
      .filter((item) => !forAuthor.includes(item))
      .map((item) => (!parts.table && item.code === 'template-no-sample' ? advisory(item) : item)),
    ...parts.rules.findings,
    ...parts.patterns.findings(parts.plan.template.files),
    ...(parts.table ? [] : parts.sideFindings.filter((item) => !forAuthor.includes(item))),
    ...ofBase,
    ...checkTable(parts),
    ...checkConversion(parts),
    ...checkProgram(parts),
    ...checkPast(parts),
    ...checkTableTile(parts),
    ...parts.archiveFindings,
    ...parts.archives.flatMap(verificationFindings),
    ...checkRowCount(parts),
    ...checkDisk(parts),
    ...checkLooseFiles(parts),
    ...checkUnusedFiles(parts),
  ];
}
