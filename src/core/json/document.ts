import { createScanner, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { finding, type Finding, type Place } from '../findings/finding';
import { enforceLimit, Refusal } from '../findings/refusal';
import { placeAtOffset, placer } from '../text/source-place';
import { type Json, JsonNumber, type JsonPath } from './value';

/** A parsed file that can say where each of its values stands. */
export interface JsonDocument {
  value: Json;
  /** The place of the value at `path`, or of its nearest ancestor that exists. */
  placeOf: (path: JsonPath) => Place;
  /** Keys that their object has already had. */
  repeatedKeys?: (Place & { name: string })[];
  /** Places that only a forgiving parser gets past, each with the name of its trouble. */
  oddities?: (Place & { problem: string })[];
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

const MOST_FAULTS = 20;

function syntaxFinding(text: string, { error, offset }: ParseError): Finding {
  const refuse = (problem: string, at = offset): Finding =>
    finding('json-syntax', { problem }, { source: placeAtOffset(text, at) });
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

/** The parser keeps its footing past a missing or a spare comma, so those are all reported at once. */
function syntaxRefusal(text: string, first: ParseError, errors: ParseError[]): Refusal {
  const distinct = errors.slice(0, 2 * MOST_FAULTS).filter(({ offset }, at) => offset !== errors[at - 1]?.offset);
  const faults = distinct.map((error) => syntaxFinding(text, error));
  const lost = faults.findIndex(({ params }) => !String(params.problem).endsWith('Comma'));
  return new Refusal(syntaxFinding(text, first), faults.slice(1, lost < 0 ? MOST_FAULTS : lost));
}

function* repeatedKeys({ type, children = [] }: Node, path: JsonPath): Generator<{ path: JsonPath; offset: number }> {
  const seen = new Set<string | number>();
  for (const [at, child] of children.entries()) {
    const [step, value] = type === 'object' ? [String(child.children?.[0]?.value), child.children?.[1]] : [at, child];
    if (seen.has(step)) yield { path: [...path, step], offset: child.offset };
    seen.add(step);
    if (value?.children) yield* repeatedKeys(value, [...path, step]);
  }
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

const membersByName = new WeakMap<Node, Map<unknown, Node>>();

/** Of two equal keys the last one counts. */
function memberOf(node: Node, name: string): Node | undefined {
  const members =
    membersByName.get(node) ?? new Map(node.children?.map((member) => [member.children?.[0]?.value, member]));
  membersByName.set(node, members);
  return members.get(name);
}

function offsetOf(node: Node, [step, ...rest]: JsonPath, offset: number): number {
  if (step === undefined) return offset;
  const child = node.type === 'array' ? node.children?.[Number(step)] : memberOf(node, String(step));
  const value = child?.type === 'property' ? child.children?.[1] : child;
  return child && value ? offsetOf(value, rest, child.offset) : offset;
}

/** Throws a Refusal, with line and column, unless `text` is strict JSON. */
export function parseJson(text: string, file?: string): JsonDocument {
  enforceDepth(text);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) throw syntaxRefusal(text, errors[0], errors);
  if (!root) throw new Refusal(finding('file-empty', {}));
  const placeIn = placer(text);
  const placeAt = (path: JsonPath, offset: number): Place => ({
    file,
    source: { ...placeIn(offset), path: pointerOf(path) },
  });
  return {
    value: valueOf(root, text),
    placeOf: (path) => placeAt(path, offsetOf(root, path, root.offset)),
    repeatedKeys: [...repeatedKeys(root, [])]
      .slice(0, MOST_FAULTS)
      .map(({ path, offset }) => ({ ...placeAt(path, offset), name: String(path.at(-1)) })),
  };
}
