import { fold } from '../text/similar';

export interface Label {
  ja: string;
  en: string;
}

export const DATA_NAME = 'basic/dataName';
export const DESCRIPTION = 'basic/description';
export const SAMPLE_NAME = 'sample/names';
export const SAMPLE_ID = 'sample/sampleId';

export const FIELD_TYPES = ['boolean', 'integer', 'number', 'string'];
export const URI = /^[a-z][a-z\d+.-]*:\S+$/i;
export const BOUNDS = ['minimum', 'exclusiveMinimum', 'maximum', 'exclusiveMaximum'] as const;
export const LENGTHS = ['minLength', 'maxLength'] as const;
export type Constraint = (typeof BOUNDS)[number] | (typeof LENGTHS)[number] | 'pattern';

/** One thing that a column can fill. Values are given as cell text. */
export interface Field {
  /** Its mapping key. */
  key: string;
  label: Label;
  type: string;
  format?: string;
  unit?: string;
  required?: boolean;
  /** From `enum` or `const`. */
  choices?: string[];
  isConstant?: boolean;
  default?: string;
  constraints?: Partial<Record<Constraint, string>>;
  description?: string;
  examples?: string[];
  placeholder?: Label;
  textareaRows?: number;
  hasOptions?: boolean;
  /** Metadata that repeats per measurement, which a table cannot fill. */
  isVariable?: boolean;
  /** Metadata that is also appended to the description. */
  isFeature?: boolean;
}

const text = (key: string, ja: string, en: string, more?: Partial<Field>): Field => ({
  key,
  label: { ja, en },
  type: 'string',
  ...more,
});

export const BASIC_FIELDS: Field[] = [
  text('basic/dataName', 'データ名', 'Data name', { required: true }),
  text('basic/experimentId', '実験ID', 'Experiment ID'),
  text('basic/description', '説明', 'Description', { textareaRows: 3 }),
  text('basic/dataOwnerId', 'データ所有者ID', 'Data owner ID', { required: true }),
  text('basic/instrumentId', '装置ID', 'Instrument ID'),
  text('basic/dateSubmitted', '記入年月日', 'Date submitted', { required: true }),
];

export const SAMPLE_FIELDS: Field[] = [
  text('sample/names', '試料名', 'Sample name'),
  text('sample/sampleId', '試料ID', 'Sample ID'),
  text('sample/composition', '化学式・組成式・分子式', 'Composition'),
  text('sample/description', '試料の説明', 'Sample description', { textareaRows: 3 }),
  text('sample/referenceUrl', '参考URL', 'Reference URL'),
  text('sample/ownerId', '試料管理者ID', 'Sample owner ID'),
];

/** Whether a search for `query` finds the field, by its key or by either label. */
export const fieldMatches = ({ key, label }: Field, query: string): boolean =>
  fold(`${key} ${label.ja} ${label.en}`).includes(fold(query));

export function fileField(key: string): Field {
  const number = /\d+$/.exec(key)?.[0] ?? '';
  return { key, label: { ja: `入力ファイル${number}`, en: `File ${number}`.trim() }, type: 'file' };
}

export const DATE_EXAMPLES = { date: '2026-01-05', time: '14:30:00', 'date-time': '2026-01-05T14:30:00' };
export type DateFormat = keyof typeof DATE_EXAMPLES;
export const isDateFormat = (format?: string): format is DateFormat =>
  format !== undefined && Object.hasOwn(DATE_EXAMPLES, format);

/** What RDE's form shows in the field before anything is typed. */
export const presetOf = (field: Field): string | undefined => (field.isConstant ? field.choices?.[0] : field.default);
