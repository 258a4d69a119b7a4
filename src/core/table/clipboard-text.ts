/** A quoted cell, or else everything up to the next tab or line end. Excel leaves other quotes, as in `5" wafer`, bare. */
const CELL = /(?:"([^"]*(?:""[^"]*)*)"(?=[\t\n]|$)|([^\t\n]*))([\t\n]|$)/y;

/** The cells that a spreadsheet put on the clipboard. */
export function parseClipboard(text: string): string[][] {
  const body = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const rows: string[][] = [[]];
  CELL.lastIndex = 0;
  for (;;) {
    const [, quoted, bare = '', end] = CELL.exec(body) ?? [];
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) return rows;
    if (end === '\n') rows.push([]);
  }
}

export function clipboardText(rows: string[][]): string {
  const quote = (text: string): string => (/^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  const text = rows.map((cells) => cells.map(quote).join('\t')).join('\r\n');
  // A last line that is empty needs a line end of its own, or it would not count as a row.
  return text.endsWith('\n') ? `${text}\r\n` : text;
}
