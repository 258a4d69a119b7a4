import type { SourcePlace } from '../findings/finding';

const EXCERPT_REACH = 60;

/** Gives a function that places any offset in `text`, quickly enough for thousands of findings. */
export function placer(text: string): (offset: number) => SourcePlace {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    let line = 0;
    let past = starts.length;
    while (past - line > 1) {
      const middle = (line + past) >>> 1;
      if ((starts[middle] ?? 0) <= offset) line = middle;
      else past = middle;
    }
    const start = starts[line] ?? 0;
    const lead = text.slice(Math.max(start, offset - EXCERPT_REACH), offset).trimStart();
    const rest = text.slice(offset, offset + EXCERPT_REACH).split(/[\r\n]/, 1)[0] ?? '';
    return { line: line + 1, column: offset - start + 1, excerpt: lead + rest, excerptOffset: lead.length };
  };
}

export const placeAtOffset = (text: string, offset: number): SourcePlace => placer(text)(offset);
