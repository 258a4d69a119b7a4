import { type Finding, isError } from '../../findings/finding';
import type { JsonDocument } from '../../json/document';
import { displayText } from '../../json/value';
import { asFlag } from '../../template/config';
import { ShapeChecker } from '../../template/shape-checker';
import { type QuirkName, withoutQuirk } from '../quirks';

type SettingType = 'boolean' | 'integer' | 'array' | string[];

const SETTINGS: Record<string, Record<string, SettingType>> = {
  system: {
    extended_mode: ['rdeformat', 'MultiDataTile'],
    save_raw: 'boolean',
    save_nonshared_raw: 'boolean',
    save_thumbnail_image: 'boolean',
    magic_variable: 'boolean',
    save_invoice_to_structured: 'boolean',
    feature_description: 'boolean',
  },
  multidata_tile: { ignore_errors: 'boolean' },
  smarttable: { save_table_file: 'boolean' },
  traceback: {
    enabled: 'boolean',
    format: ['compact', 'python', 'duplex'],
    include_context: 'boolean',
    include_locals: 'boolean',
    include_env: 'boolean',
    max_locals_size: 'integer',
    sensitive_patterns: 'array',
  },
};

function checkSetting(setting: ShapeChecker, type: SettingType): void {
  const { value } = setting;
  if (value === undefined || (value === null && setting.name === 'extended_mode')) return;
  if (Array.isArray(type)) setting.requireOneOf(...type);
  else if (type === 'array') {
    if (setting.require('array')) for (const item of setting.children()) item.require('string');
  } else if (type === 'boolean' ? asFlag(value) === undefined : !/^[1-9]\d*(\.0)?$/.test(displayText(value))) {
    setting.report('template-type', { type });
  }
}

/** A setting at the top level, or under another section, is ignored in silence. */
function checkPlacement(parent: ShapeChecker): void {
  for (const setting of parent.children()) {
    const { name } = setting;
    const section = Object.keys(SETTINGS).find((each) => Object.hasOwn(SETTINGS[each] ?? {}, name));
    if (section && section !== parent.name && name.includes('_')) setting.report('config-misplaced', { name, section });
  }
}

/** A release does not check the settings that came after it. */
const LATER_SETTINGS: [pointer: string, ignoredBy: QuirkName][] = [
  ['/traceback', 'ignoresTraceback'],
  ['/system/save_invoice_to_structured', 'ignoresStructuredCopy'],
  ['/system/feature_description', 'ignoresFeatureSwitch'],
];

function whereItIsRead(item: Finding): Finding {
  const quirk = LATER_SETTINGS.find(([pointer]) => item.source?.path?.startsWith(pointer))?.[1];
  return quirk && isError(item) ? withoutQuirk(item, quirk) : item;
}

export function checkConfig(document: JsonDocument): Finding[] {
  const root = new ShapeChecker(document);
  if (!root.allow('object')) return root.findings;
  root.lenient.reportMisspelt(Object.keys(SETTINGS));
  checkPlacement(root);
  for (const [name, settings] of Object.entries(SETTINGS)) {
    const section = root.at(name);
    const isThere = name === 'system' ? section.value !== undefined : section.exists;
    if (!isThere || !section.require('object')) continue;
    for (const [setting, type] of Object.entries(settings)) checkSetting(section.at(setting), type);
    section.lenient.reportMisspelt(Object.keys(settings));
    checkPlacement(section);
  }
  return root.findings.map(whereItIsRead);
}
