// In a tile with metadata, the toolkit's description step reads the invoice and the template back, each in an
// encoding that chardet guesses. It then writes the invoice as it has read it.
import { cellFixes, type Finding, finding } from '../findings/finding';
import { type Json, type JsonObject, writeJson } from '../json/value';
import { fieldText, valuesByKey } from '../mapping/invoice-values';
import type { Plan } from '../mapping/plan';
import type { Tile } from '../mapping/tile';
import { DESCRIPTION } from '../template/field';
import type { TemplateFiles } from '../template/template';
import { isAscii } from '../text/encoding';
import { CHECKED_DIALECT } from '../toolkit/dialect';
import { featureLines, stopsDescriptionStep } from '../toolkit/features';
import { disarmed, misleadingCharacter, whereAsciiIsMisread } from '../toolkit/misdetection';
import { type QuirkName, withoutQuirk, withQuirk } from '../toolkit/quirks';
import type { RowReport } from './row-report';

/** The finding, holding only for the releases in which that step gets to its end in this row. */
function whereStepRuns({ plan, tile }: RowReport, item: Finding): Finding {
  const quirks: QuirkName[] = [];
  if (!plan.features.isSwitchedOn) quirks.push('ignoresFeatureSwitch');
  if (tile.ownDescription === undefined) quirks.push('blankKeepsValue');
  return withoutQuirk(withQuirk(item, ...quirks), 'dropsMeta');
}

/** The keys and texts that could mislead a guess, in one string. The feature lines are added only after it. */
function tellingText({ invoice, ownDescription }: Tile): string {
  let telling = '';
  const take = (text: string): void => {
    if (/[^\0-\x7f]|[+~]/.test(text)) telling += `${text}\n`;
  };
  const walk = (value: Json | undefined): void => {
    if (typeof value === 'string') take(value);
    else if (Array.isArray(value)) value.forEach(walk);
    else if (value instanceof Map)
      value.forEach((part, name) => {
        take(name);
        walk(name === 'description' && value === invoice.get('basic') ? ownDescription : part);
      });
  };
  walk(invoice);
  return telling;
}

const plansWithEmoji = new WeakMap<Plan, boolean>();

/** Most Japanese rows have one cell that settles the guess, which spares going through the whole invoice. */
function isPlainlyUtf8({ plan, readings }: RowReport): boolean {
  const { columns, template } = plan;
  const hasEmoji =
    plansWithEmoji.get(plan) ??
    /[\u{10000}-\u{1ffff}]/u.test(writeJson(template.base) + columns.map(({ key }) => key).join());
  if (!plansWithEmoji.has(plan)) plansWithEmoji.set(plan, hasEmoji);
  let beyondAscii = 0;
  for (let at = 0; at < readings.length; at++) {
    const value = readings[at]?.value;
    if (typeof value !== 'string') continue;
    const isInInvoice = columns[at]?.target.kind === 'custom';
    // A pattern for each cell costs a browser a quarter of the whole check.
    for (let place = 0; place < value.length; place++) {
      const code = value.charCodeAt(place);
      if (code >= 0xd800 && code < 0xdc00) return false;
      if (code > 0x7f && isInInvoice) beyondAscii++;
    }
  }
  return !hasEmoji && beyondAscii >= 3;
}

function checkInvoiceText(report: RowReport): void {
  if (isPlainlyUtf8(report)) return;
  const { tile } = report;
  const telling = tellingText(tile);
  const character = misleadingCharacter(telling);
  if (character === undefined && (telling === '' || !isAscii(telling))) return;
  for (const [key, value] of valuesByKey(tile.invoice).set(DESCRIPTION, tile.ownDescription ?? null)) {
    const text = fieldText(key, value);
    const problem =
      character === undefined
        ? whereAsciiIsMisread(text, () => finding('text-misdetected', { value: text }, cellFixes(disarmed(text))))
        : (key + text).includes(character) &&
          withQuirk(finding('text-garbled', { value: text, character }), 'misreadsSparseText');
    if (problem) report.onValue(key, key.split('/'), whereStepRuns(report, problem));
  }
}

interface TemplateGuess {
  problem: Finding;
  /** Whether the wrong guess can change, or fail on, the given feature lines and metadata. */
  spoils: (text: string) => boolean;
}

const guesses = new WeakMap<TemplateFiles, TemplateGuess[]>();

function wrongGuesses({ schema, metadataDef }: TemplateFiles): TemplateGuess[] {
  return [schema, metadataDef].flatMap((file): TemplateGuess[] => {
    if (!file) return [];
    const garbled = (): Finding => finding('features-garbled', { file: file.name });
    const character = misleadingCharacter(file.text);
    // A file with an emoji may not decode at all. Of the schema nothing else matters.
    const isEmoji = character !== undefined && character.length > 1;
    if (isEmoji) return [{ problem: withQuirk(garbled(), 'misreadsSparseText'), spoils: () => true }];
    if (character !== undefined && file === metadataDef)
      return [{ problem: withQuirk(garbled(), 'misreadsSparseDefinitions'), spoils: (text) => !isAscii(text) }];
    const problem = file === metadataDef && isAscii(file.text) && whereAsciiIsMisread(file.text, garbled);
    return problem ? [{ problem, spoils: (text) => /[+~]/.test(text) }] : [];
  });
}

function checkFeatureText(report: RowReport, constants: JsonObject): void {
  const { template, features } = report.plan;
  const wrong = guesses.get(template.files) ?? wrongGuesses(template.files);
  if (!guesses.has(template.files)) guesses.set(template.files, wrong);
  const first = wrong.length > 0 && features.lines.find(({ name }) => constants.has(name));
  if (!first) return;
  const text = featureLines(constants, features).join('') + writeJson(constants);
  for (const { problem, spoils } of wrong)
    if (spoils(text)) report.onCell(`meta/${first.name}`, whereStepRuns(report, problem));
}

export function checkMisdetection(report: RowReport): void {
  const { constants } = report.tile;
  if (!constants || stopsDescriptionStep(constants, report.plan.features, CHECKED_DIALECT)) return;
  checkInvoiceText(report);
  checkFeatureText(report, constants);
}
