// A template is known by what it holds. Names and schema IDs are shared by templates that differ.
import { extensionOf } from '../files/input-file';
import { asObject, displayText, type Json, valueAt } from '../json/value';
import { type Answer, answersOf } from '../table/answers';
import type { TemplateFiles } from '../template/template';
import { digestOf } from '../text/digest';
import { type Program, type ProgramMatch, programName, type ProgramSource } from './program';
import { PROGRAMS } from './public-programs';

/** So few fields could be any template's. */
const FEWEST_TELLING_FIELDS = 3;

export interface TemplateSigns {
  files: TemplateFiles;
  source?: ProgramSource;
  /** The names of the data files at hand, and of those that are registered. */
  fileNames: () => string[];
}

const namesIn = (object: Json | undefined): string[] => [...(asObject(object)?.keys() ?? [])].sort();

function fieldNames(schema: Json | undefined): string[] {
  const sections = namesIn(valueAt(schema, 'properties'));
  return [
    ...sections.filter((name) => name === 'sample'),
    ...namesIn(valueAt(schema, 'properties', 'custom', 'properties')),
  ];
}

export const templateDigests = ({ schema, metadataDef }: TemplateFiles): Omit<Program['digests'], 'code'> => ({
  fields: digestOf(fieldNames(schema?.value).join()),
  metadata: digestOf(namesIn(metadataDef?.value).join()),
});

function hasSettings({ settings = {} }: Program, { config }: TemplateFiles): boolean {
  const written = (name: string): string => displayText(valueAt(config?.value, ...name.split('.')) ?? null);
  return !config || Object.entries(settings).every(([name, value]) => written(name) === value);
}

/** Variants with the same fields read different types of file. */
function likeliest(programs: Program[], { fileNames }: TemplateSigns): Program | undefined {
  if (programs.length < 2) return programs[0];
  const types = new Set(fileNames().map(extensionOf));
  return programs.find(({ files }) => files?.types?.some((type) => types.has(type))) ?? programs[0];
}

export function recogniseProgram(signs: TemplateSigns, answers?: Answer[]): ProgramMatch | undefined {
  const { files, source } = signs;
  const { fields, metadata } = templateDigests(files);
  const configured = PROGRAMS.filter((program) => hasSettings(program, files));
  const hasItsFields = ({ digests }: Program): boolean =>
    digests.fields === fields && (!files.metadataDef || digests.metadata === metadata);
  if (source) {
    const variants = configured.filter(({ digests }) => digests.code === source.digest);
    const program = likeliest(variants.filter(hasItsFields), signs) ?? variants[0];
    return program && { program, isSure: true };
  }
  if (fieldNames(files.schema?.value).length < FEWEST_TELLING_FIELDS) return undefined;
  const answerOn = (program: Program): boolean | undefined =>
    answersOf(answers, 'program').findLast(({ name }) => name === programName(program))?.isIt;
  const alike = configured.filter(hasItsFields);
  const confirmed = alike.find(answerOn);
  const program = confirmed ?? likeliest(alike, signs);
  const isDenied = !confirmed && alike.some((each) => answerOn(each) === false);
  return program && !isDenied ? { program, isSure: confirmed !== undefined } : undefined;
}
