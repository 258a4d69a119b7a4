import type { SourcePlace } from '../findings/finding';

const EXCERPT_REACH = 60;

export function placeAtOffset(text: string, offset: number): SourcePlace {
  const linesBefore = text.slice(0, offset).split(/\r\n?|\n/);
  const before = linesBefore.at(-1) ?? '';
  const lead = before.slice(-EXCERPT_REACH).trimStart();
  const rest = text.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/, 1)[0] ?? '';
  return { line: linesBefore.length, column: before.length + 1, excerpt: lead + rest, excerptOffset: lead.length };
}
