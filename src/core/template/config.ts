import { asText, displayText, type Json, valueAt } from '../json/value';

export interface Config {
  /** Unset where the config is silent, because the two dialects then differ. */
  saveRaw?: boolean;
  saveNonsharedRaw?: boolean;
  magicVariable: boolean;
  featureDescription: boolean;
  saveTableFile: boolean;
  /** In lower case. */
  extendedMode?: string;
  /** The same two outside any section, which is where releases before 1.0.2 look. */
  flat: Pick<Config, 'extendedMode' | 'magicVariable'>;
  /** With an `extended_mode` the toolkit keeps a copy of the base invoice. Without, a row's tile overwrites it: the first or the last, by release. */
  keepsBaseInvoice: boolean;
}

/** The spellings that pydantic takes for a boolean. */
export function asFlag(value: Json | undefined): boolean | undefined {
  const text = value === undefined ? '' : displayText(value);
  if (/^(1(\.0)?|on|t|true|y|yes)$/i.test(text)) return true;
  return /^(0(\.0)?|off|f|false|n|no)$/i.test(text) ? false : undefined;
}

export function configOf(settings: Json | undefined): Config {
  const flag = (section: string, name: string): boolean | undefined => asFlag(valueAt(settings, section, name));
  return {
    saveRaw: flag('system', 'save_raw'),
    saveNonsharedRaw: flag('system', 'save_nonshared_raw'),
    magicVariable: flag('system', 'magic_variable') ?? false,
    featureDescription: flag('system', 'feature_description') ?? true,
    saveTableFile: flag('smarttable', 'save_table_file') ?? false,
    extendedMode: asText(valueAt(settings, 'system', 'extended_mode'))?.toLowerCase(),
    flat: {
      extendedMode: asText(valueAt(settings, 'extended_mode'))?.toLowerCase(),
      magicVariable: asFlag(valueAt(settings, 'magic_variable')) ?? false,
    },
    keepsBaseInvoice: typeof valueAt(settings, 'system', 'extended_mode') === 'string',
  };
}
