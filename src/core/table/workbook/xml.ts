import { SaxesParser } from 'saxes';
import type { ArchiveFile } from '../../archive/archive';
import { readUntil } from '../../archive/entry-reader';
import { startsWithBytes } from '../../text/bytes';
import { decodeAs } from '../../text/encoding';

export type Attributes = Record<string, string | undefined>;

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

/** Gets a part's elements by their local names. Elements of other namespaces, and all inside them, are passed over. */
export interface XmlVisitor {
  open?: (name: string, attributes: Attributes, parent: string) => void;
  /** `text` is what the element holds after its last child. */
  close?: (name: string, text: string) => void;
  /** Ends the reading early. */
  isDone?: () => boolean;
}

export interface XmlFacts {
  /** The namespace of the root element. */
  namespace: string;
  /** It is XML only to a forgiving reader, or is not in UTF-8. */
  isIrregular: boolean;
}

/** The properties of a workbook mix several namespaces, all of which count. */
const DUBLIN_CORE = /^http:\/\/purl\.org\/dc\/|docPropsVTypes$/;

function decoderFor(start: Uint8Array): InstanceType<typeof TextDecoder> {
  if (startsWithBytes(start, [0xff, 0xfe])) return new TextDecoder('utf-16le', { fatal: true });
  if (startsWithBytes(start, [0xfe, 0xff])) return new TextDecoder('utf-16be', { fatal: true });
  const declared = /^<\?xml[^>]* encoding=["']([\w-]+)/.exec(decodeAs(start.subarray(0, 200), 'utf-8'))?.[1];
  return new TextDecoder(declared ?? 'utf-8', { fatal: true });
}

function parserFor(visitor: XmlVisitor, facts: XmlFacts): SaxesParser<{ xmlns: false }> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  const namespaces = new Map([['xml', 'xml']]);
  const names: string[] = [];
  let foreignDepth = 0;
  let text = '';

  const noteNamespaces = (attributes: Attributes): void => {
    let prefixes: string[] | undefined;
    for (const name in attributes) {
      // Nearly every attribute of a sheet has a name of one letter.
      if (name.length < 3) continue;
      if (name.startsWith('xmlns')) namespaces.set(name.slice('xmlns:'.length), attributes[name] ?? '');
      else if (name.includes(':')) (prefixes ??= []).push(name.slice(0, name.indexOf(':')));
    }
    if (prefixes?.some((prefix) => !namespaces.has(prefix))) facts.isIrregular = true;
  };
  const outerDefaults: string[] = [];
  parser.on('opentag', ({ name, attributes }) => {
    outerDefaults.push(namespaces.get('') ?? '');
    noteNamespaces(attributes);
    const colon = name.indexOf(':');
    const namespace = namespaces.get(colon < 0 ? '' : name.slice(0, colon)) ?? '';
    if (namespace === '') facts.isIrregular = true;
    if (names.length === 0) facts.namespace = namespace;
    if (foreignDepth > 0 || (namespace !== facts.namespace && !DUBLIN_CORE.test(namespace))) {
      foreignDepth++;
      return;
    }
    const local = colon < 0 ? name : name.slice(colon + 1);
    visitor.open?.(local, attributes, names.at(-1) ?? '');
    names.push(local);
    text = '';
  });
  parser.on('closetag', () => {
    namespaces.set('', outerDefaults.pop() ?? '');
    if (foreignDepth > 0) foreignDepth--;
    else {
      const name = names.pop() ?? '';
      visitor.close?.(name, text);
    }
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('doctype', () => (facts.isIrregular = true));
  parser.on('error', (failure) => {
    // Some writers leave control characters in a cell, or space before the declaration. Any other fault could cost a value.
    if (!/disallowed character\.|XML declaration must be at the start/.test(failure.message)) throw failure;
    facts.isIrregular = true;
  });
  return parser;
}

/** Streams one part of a workbook through the visitor. Throws where it is damaged, or is no XML. */
export async function visitXml(file: ArchiveFile, visitor: XmlVisitor): Promise<XmlFacts> {
  const facts = { namespace: '', isIrregular: false };
  const parser = parserFor(visitor, facts);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  const isWhole = await readUntil(file, (chunk) => {
    decoder ??= decoderFor(chunk);
    facts.isIrregular ||= decoder.encoding !== 'utf-8';
    parser.write(decoder.decode(chunk, { stream: true }));
    return visitor.isDone?.() ?? false;
  });
  if (isWhole) parser.close();
  return facts;
}
