import { parseArgs } from 'node:util';
import { NAME_ENCODINGS, type NameEncoding } from '../core/archive/name-encoding';
import { type ReadOptions, TABLE_FORMATS, type TableFormat } from '../core/table/table';
import { type Encoding, ENCODINGS } from '../core/text/encoding';
import { DIALECT_NAMES, type DialectName } from '../core/toolkit/dialect';
import { isVersion, NEWEST, OLDEST } from '../core/toolkit/releases';
import { type Language, LANGUAGES } from '../i18n/format';
import { CommandError, reasonOf } from './terminal';

const FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
  lang: { type: 'string' },
  port: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
  dialect: { type: 'string' },
  format: { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
  toolkit: { type: 'string' },
  template: { type: 'string' },
  'zip-encoding': { type: 'string' },
  'no-data': { type: 'boolean' },
  'valid-only': { type: 'boolean' },
  'only-new': { type: 'boolean' },
  force: { type: 'boolean' },
  crate: { type: 'boolean' },
  entity: { type: 'string', multiple: true },
} as const;

type Flag = keyof typeof FLAGS;
const READING: Flag[] = ['json', 'encoding', 'sheet', 'toolkit', 'template', 'zip-encoding'];
const WRITING: Flag[] = [...READING, 'out', 'valid-only', 'only-new', 'force'];
const COMMANDS = {
  serve: ['port'],
  check: READING,
  compare: READING,
  export: [...WRITING, 'dialect', 'no-data', 'crate'],
  crate: ['json', 'entity'],
  clean: [...WRITING, 'format'],
  plan: [...WRITING, 'format'],
} satisfies Record<string, Flag[]>;

type Command = keyof typeof COMMANDS;

export interface Options {
  command: Command | 'help' | 'version';
  paths: string[];
  language: Language;
  port?: number;
  json: boolean;
  out: string;
  dialect: DialectName;
  format?: TableFormat;
  reading: ReadOptions;
  release?: string;
  template?: string;
  zipEncoding?: NameEncoding;
  includeFiles: boolean;
  validOnly: boolean;
  onlyNew: boolean;
  force: boolean;
  includesCrate: boolean;
  entities?: string[];
}

export function systemLanguage(): Language {
  return Intl.DateTimeFormat().resolvedOptions().locale.startsWith('ja') ? 'ja' : 'en';
}

function oneOf<Value extends string>(
  name: Flag,
  value: string | undefined,
  allowed: readonly Value[],
): Value | undefined {
  const chosen = allowed.find((each) => each === value?.toLowerCase());
  if (value !== undefined && !chosen) throw new CommandError('badValue', { name, value, allowed: allowed.join(', ') });
  return chosen;
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (failure) {
    throw new CommandError('badCall', { reason: `${reasonOf(failure).split('. ', 1).join()}.` });
  }
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const [name = 'serve', ...paths] = positionals;
  if (!Object.hasOwn(COMMANDS, name)) throw new CommandError('unknownCommand', { name });
  const command = name as Command;
  const allowed: Flag[] = ['help', 'version', 'lang', ...COMMANDS[command]];
  const foreign = Object.keys(values).find((flag) => !allowed.some((each) => each === flag));
  if (foreign) throw new CommandError('foreignOption', { name: foreign });
  const asked = values.help ? 'help' : values.version ? 'version' : undefined;
  if (!asked && command !== 'serve' && paths.length === 0) throw new CommandError('needsPath');
  if (!asked && allowed.includes('out') && !values.out) throw new CommandError('needsOption', { name: 'out' });
  if (values['valid-only'] && values.force) throw new CommandError('bothModes');
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) <= 65535)) {
    throw new CommandError('badValue', { name: 'port', value: values.port, allowed: '0-65535' });
  }
  if (values.toolkit !== undefined && !isVersion(values.toolkit))
    throw new CommandError('badValue', {
      name: 'toolkit',
      value: values.toolkit,
      allowed: `X.Y.Z (${OLDEST} … ${NEWEST})`,
    });
  return {
    command: asked ?? command,
    paths,
    language: oneOf('lang', values.lang, LANGUAGES) ?? systemLanguage(),
    port: values.port === undefined ? undefined : Number(values.port),
    json: values.json ?? false,
    out: values.out ?? '',
    dialect: oneOf('dialect', values.dialect, DIALECT_NAMES) ?? 'documented',
    format: oneOf('format', values.format, TABLE_FORMATS),
    reading: {
      encoding: oneOf('encoding', values.encoding, Object.keys(ENCODINGS) as Encoding[]),
      sheet: values.sheet,
    },
    release: values.toolkit,
    template: values.template,
    zipEncoding: oneOf('zip-encoding', values['zip-encoding'], Object.keys(NAME_ENCODINGS) as NameEncoding[]),
    includeFiles: !values['no-data'],
    validOnly: values['valid-only'] ?? false,
    onlyNew: values['only-new'] ?? false,
    force: values.force ?? false,
    includesCrate: values.crate ?? false,
    entities: values.entity,
  };
}
