import { Batch } from '../core/batch/batch';
import type { Reach } from '../core/batch/other-releases';
import { type Finding, isRepaired, severityOf } from '../core/findings/finding';
import { formGuide } from '../core/views/form-guide';
import { locatedMessageOf, messageOf, placeOf } from '../i18n/findings';
import { formGuideText } from '../i18n/form-guide';
import { type Language, printable, word } from '../i18n/format';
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
  { version, holdsFrom }: Partial<Reach>,
): Generator<string> {
  const toolkit = JSON.stringify({ release: version ?? null, holdsFrom: holdsFrom ?? null });
  yield `{"rows": ${rows}, ${isOfCrate ? '' : `"toolkit": ${toolkit}, `}"findings": [`;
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

export function printFindings(
  rows: number,
  findings: Iterable<Finding>,
  { json, language, command, release }: Pick<Options, 'json' | 'language'> & Partial<Options>,
  reach: Partial<Reach> = { version: release },
): Promise<void> {
  return write(json ? jsonParts(rows, findings, language, command === 'crate', reach) : textParts(findings, language));
}

export function printFormGuide(batch: Batch, language: Language): void {
  const { title, lines, closing } = formGuideText(formGuide(batch), [...batch.plan.template.fields.values()], language);
  console.log(
    [
      `\n${title}`,
      ...lines.map(({ name, text, remark }) => printable(`${name}: ${text}${remark ? ` (${remark})` : ''}`)),
      closing,
    ].join('\n  '),
  );
}
