import type { Batch } from '../core/batch/batch';
import type { Reach } from '../core/batch/other-releases';
import type { Summary } from '../core/batch/summary';
import { type Verdict, verdictOf } from '../core/batch/verdict';
import { type Finding, isRepaired, severityOf } from '../core/findings/finding';
import type { PlannedUpload, Way } from '../core/uploads/upload-plan';
import { formGuide } from '../core/views/form-guide';
import { nextStepOf, rowCountsOf } from '../core/views/next-step';
import { programView } from '../core/views/program-view';
import { locatedMessageOf, messageOf, placeOf } from '../i18n/findings';
import { formGuideText } from '../i18n/form-guide';
import { type Language, printable, word } from '../i18n/format';
import { verdictText } from '../i18n/verdict';
import type { Options } from './options';

const BATCH_LENGTH = 1 << 16;

/** Writes in batches and waits for the pipe, so that millions of findings never sit in memory. */
async function write(parts: Iterable<string>): Promise<void> {
  let batch = '';
  for (const part of parts) {
    batch += part;
    if (batch.length < BATCH_LENGTH) continue;
    const failure = await new Promise((resolve) => process.stdout.write(batch, resolve));
    if (failure) return;
    batch = '';
  }
  process.stdout.write(batch);
}

function* jsonParts(
  rows: number,
  findings: Iterable<Finding>,
  language: Language,
  isOfCrate: boolean,
  head: object,
): Generator<string> {
  const fields = Object.entries({ rows, ...head }).map(([name, value]) => `"${name}": ${JSON.stringify(value)}, `);
  yield `{${fields.join('')}"findings": [`;
  let separator = '\n  ';
  for (const item of findings) {
    const { code, file = null, row = null, column = null, entity = null, property = null, source } = item;
    const place = isOfCrate || property !== null ? { entity, property } : { row, column };
    const position = source && { source: { path: source.path ?? null, line: source.line, column: source.column } };
    const message = locatedMessageOf(item, language);
    yield (
      separator +
      JSON.stringify({
        code,
        severity: severityOf(item),
        repaired: isRepaired(item),
        file,
        ...place,
        message,
        ...position,
      })
    );
    separator = ',\n  ';
  }
  yield '\n]}\n';
}

function* textParts(findings: Iterable<Finding>, language: Language): Generator<string> {
  for (const item of findings) {
    const heading = [word(severityOf(item), language), placeOf(item, language)].filter(Boolean).join(': ');
    yield `${heading}\n  ${messageOf(item, language)} [${item.code}]\n`;
    if (!item.source?.excerpt) continue;
    const { excerpt, excerptOffset } = item.source;
    const lead = printable(excerpt.slice(0, excerptOffset)).replace(/[^\0-\u10ff]/g, '  ');
    yield `  | ${printable(excerpt)}\n  | ${' '.repeat(lead.length)}^\n`;
  }
}

const VERDICT_NAMES: Record<Verdict, string> = {
  ready: 'ready',
  readyWhenCleaned: 'ready-when-cleaned',
  problems: 'problems',
  partlyChecked: 'partly-checked',
};

/** The JSON's fields that say what the batch is checked for, and with what result. */
export const batchHead = ({ version, holdsFrom }: Partial<Reach>, verdict: Verdict): object => ({
  verdict: VERDICT_NAMES[verdict],
  toolkit: { release: version ?? null, holdsFrom: holdsFrom ?? null },
});

export function printFindings(
  rows: number,
  findings: Iterable<Finding>,
  { json, language, command, release }: Pick<Options, 'json' | 'language'> & Partial<Options>,
  head = command === 'crate' ? {} : batchHead({ version: release }, 'problems'),
): Promise<void> {
  return write(json ? jsonParts(rows, findings, language, command === 'crate', head) : textParts(findings, language));
}

/** The findings and then the verdict. `more` are further fields of the JSON. */
export async function printReport(
  { batch, isEdited }: { batch: Batch; isEdited: boolean },
  summary: Summary & { ways?: Way[] },
  findings: Iterable<Finding>,
  options: Options,
  more: object = {},
): Promise<void> {
  await printFindings(summary.tiles, findings, options, {
    ...batchHead(summary.reach, verdictOf(summary, isEdited)),
    ...more,
  });
  if (options.json) return;
  const overview = { ...summary, past: rowCountsOf(batch), program: programView(batch) };
  const { headline, detail, reach, advice, program } = verdictText(
    nextStepOf(overview, isEdited),
    overview,
    options.language,
  );
  const verdict = (detail ? `${headline} (${detail})` : headline) + (reach && `: ${reach}`);
  console.log([verdict + (program && ` · ${program}`), advice].filter(Boolean).join('\n'));
}

export function printFormGuide(batch: Batch, upload: PlannedUpload, language: Language): void {
  const { title, lines, closing } = formGuideText(
    formGuide(batch, upload),
    [...batch.plan.template.fields.values()],
    language,
  );
  console.log(
    [
      `\n${title}`,
      ...lines.map(({ name, text, remark }) => printable(`${name}: ${text}${remark ? ` (${remark})` : ''}`)),
      closing,
    ].join('\n  '),
  );
}
