import { createScanner, parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { enforceLimit, finding, Refusal, type Place } from '../findings/finding';
import { placeAtOffset } from '../text/source-place';
import { JsonNumber, type Json, type JsonPath } from './value';

/** A parsed file that can say where each of its values stands. */
export interface JsonDocument {
  value: Json;
  /** The place of the value at `path`, or of its nearest ancestor that exists. */
  placeOf: (path: JsonPath) => Place;
}

export function pointerOf(path: JsonPath): string {
  return path.map((step) => `/${String(step).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('') || '/';
}

/** The parser recurses, so depth is measured before it runs. */
function enforceDepth(text: string): void {
  const scanner = createScanner(text, true);
  let depth = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '{' || first === '[') enforceLimit('depth', ++depth);
    else if (first === '}' || first === ']') depth = Math.max(0, depth - 1);
  }
}

function syntaxRefusal(text: string, { error, offset }: ParseError): Refusal {
  const refuse = (problem: string, at = offset): Refusal =>
    new Refusal(finding('json-syntax', { problem }, { source: placeAtOffset(text, at) }));
  const before = text.slice(0, offset).trimEnd();
  const name = printParseErrorCode(error);
  if (offset >= text.trimEnd().length) return refuse('jsonCut', before.length);
  if (before.endsWith(',') && /[\]}]/.test(text.charAt(offset))) return refuse('jsonTrailingComma', before.length - 1);
  if (name === 'CommaExpected') return refuse('jsonMissingComma', before.length);
  if (name === 'ColonExpected') return refuse('jsonMissingColon');
  if (name === 'InvalidCommentToken') return refuse('jsonComment');
  if (/String|Character|Unicode/.test(name)) return refuse('jsonString');
  return refuse('jsonUnexpected');
}

function valueOf(node: Node, text: string): Json {
  const children = node.children ?? [];
  if (node.type === 'number') return JsonNumber.parse(text.slice(node.offset, node.offset + node.length));
  if (node.type === 'array') return children.map((child) => valueOf(child, text));
  if (node.type !== 'object') return node.value as string | boolean | null;
  return new Map(
    children.map(({ children: [key, value] = [] }) => [String(key?.value), value ? valueOf(value, text) : null]),
  );
}

function offsetOf(node: Node, [step, ...rest]: JsonPath, offset: number): number {
  if (step === undefined) return offset;
  // Of two equal keys the last one counts.
  const child =
    node.type === 'array'
      ? node.children?.[Number(step)]
      : node.children?.findLast((property) => property.children?.[0]?.value === String(step));
  const value = child?.type === 'property' ? child.children?.[1] : child;
  return child && value ? offsetOf(value, rest, child.offset) : offset;
}

/** Throws a Refusal, with line and column, unless `text` is strict JSON. */
export function parseJson(text: string, file?: string): JsonDocument {
  enforceDepth(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) throw syntaxRefusal(text, errors[0]);
  if (!root) throw new Refusal(finding('file-empty', {}));
  return {
    value: valueOf(root, text),
    placeOf: (path) => ({
      file,
      source: { ...placeAtOffset(text, offsetOf(root, path, root.offset)), path: pointerOf(path) },
    }),
  };
}
