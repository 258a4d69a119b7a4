// SheetJS drops the tags inside a web page's cell. The few that change its meaning pass through it as noncharacters.
import type { Row } from '../table';
import { type Font, noteLooks, type Run } from './looks';

const STRUCK = { on: '\ufdd0', off: '\ufdd1' };
const RAISED = { on: '\ufdd2', off: '\ufdd3' };
const LOWERED = { on: '\ufdd4', off: '\ufdd5' };
const MARK = /[\ufdd0-\ufdd5]/;
const FONT_CHANGES = new Map<string, Font>([
  [STRUCK.on, { isStruck: true }],
  [STRUCK.off, { isStruck: false }],
  [RAISED.on, { isRaised: true }],
  [RAISED.off, { isRaised: false }],
  [LOWERED.on, { isLowered: true }],
  [LOWERED.off, { isLowered: false }],
]);

export function withMarkedLooks(markup: string): string {
  return markup
    .replace(/<(\/?)(?:html:)?(s|strike|del|sup|sub)(?:\s[^>]*)?>/gi, (_, slash: string, tag: string) => {
      const marks = /^sup$/i.test(tag) ? RAISED : /^sub$/i.test(tag) ? LOWERED : STRUCK;
      return slash ? marks.off : marks.on;
    })
    .replace(/<td\s[^>]*line-through[^>]*>/gi, `$&${STRUCK.on}`)
    .replace(/(<span\s[^>]*line-through[^>]*>)([^<]*)/gi, `$1${STRUCK.on}$2${STRUCK.off}`);
}

/** Takes the marks out of the rows' text, and notes what they meant. */
export function takeMarkedLooks(rows: Row[]): void {
  rows.forEach(({ cells }, index) => {
    cells.forEach((marked, slot) => {
      if (!MARK.test(marked)) return;
      const runs: Run[] = [];
      let font: Font = {};
      for (const text of marked.split(new RegExp(`(${MARK.source})`))) {
        if (MARK.test(text)) font = { ...font, ...FONT_CHANGES.get(text) };
        else runs.push({ text, font });
      }
      cells[slot] = runs.map(({ text }) => text).join('');
      noteLooks(rows, { index, slot, runs });
    });
  });
}
