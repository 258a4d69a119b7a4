import { asList, type JsonObject, pythonText, valueAt } from '../json/value';

export const MAGIC_VARIABLE = /\$\{([^{}]+)\}/;

export const FILENAME = '${filename}';

export interface MagicSources {
  fileName?: string;
  invoice: JsonObject;
  constants?: JsonObject;
}

export type Expansion =
  | {
      kind: 'expanded';
      name: string;
      /** The mapping keys of the invoice fields that it read. */
      invoiceKeys: string[];
    }
  | { kind: 'failed'; variable: string }
  | { kind: 'noFile' };

/** The variable's text, or undefined where it cannot be resolved. */
function resolve(
  [source, section = '', name = '']: string[],
  { fileName, invoice, constants }: MagicSources,
): string | undefined {
  if (source === 'filename') return fileName;
  if (source === 'invoice' && section === 'sample' && name === 'names') {
    return (
      asList(valueAt(invoice, 'sample', 'names'))
        .filter((each) => typeof each === 'string')
        .filter(Boolean)
        .join('_') || undefined
    );
  }
  const fromInvoice =
    source === 'invoice' && (section === 'basic' || section === 'custom') ? valueAt(invoice, section, name) : undefined;
  const value = source === 'metadata' && section === 'constant' ? valueAt(constants, name, 'value') : fromInvoice;
  if (value === undefined || value instanceof Map || Array.isArray(value)) return undefined;
  return value === null ? '' : pythonText(value);
}

export function expandMagic(template: string, sources: MagicSources): Expansion {
  const invoiceKeys: string[] = [];
  let name = '';
  let followsEmpty = false;
  for (const [at, part] of template.split(MAGIC_VARIABLE).entries()) {
    if (at % 2 === 0) {
      // An empty variable between two underscores leaves only one.
      name += followsEmpty && name.endsWith('_') && part.startsWith('_') ? part.slice(1) : part;
      continue;
    }
    const segments = part.trim().split(':');
    const text = resolve(segments, sources);
    if (text === undefined)
      return segments[0] === 'filename' ? { kind: 'noFile' } : { kind: 'failed', variable: `\${${part}}` };
    if (segments[0] === 'invoice') invoiceKeys.push(segments.slice(1, 3).join('/'));
    name += text;
    followsEmpty = text === '';
  }
  return name === '' ? { kind: 'failed', variable: template } : { kind: 'expanded', name, invoiceKeys };
}
