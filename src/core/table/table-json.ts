import type { Row, Table } from './table';

const ROWS_IN_A_PART = 1000;

/** A table as it crosses to the page, which parses JSON faster than it takes in a clone, and can breathe between parts. */
export interface TableJson {
  head: Omit<Table, 'rows'>;
  /** Each is some rows' JSON, without the brackets of their list. */
  parts: string[];
}

export function tableJsonOf({ rows, ...head }: Table): TableJson {
  const parts: string[] = [];
  for (let at = 0; at < rows.length; at += ROWS_IN_A_PART)
    parts.push(JSON.stringify(rows.slice(at, at + ROWS_IN_A_PART)).slice(1, -1));
  return { head, parts };
}

/** The table, and all of it as one JSON text for the autosave. */
export async function takeInTable({ head, parts }: TableJson): Promise<{ table: Table; json: Blob }> {
  const rows: Row[] = [];
  const texts: Blob[] = [];
  for (const part of parts) {
    await new Promise((resolve) => setTimeout(resolve));
    rows.push(...(JSON.parse(`[${part}]`) as Row[]));
    texts.push(new Blob([texts.length > 0 ? ',' : '', part]));
  }
  const json = new Blob([JSON.stringify(head).slice(0, -1), ',"rows":[', ...texts, ']}']);
  return { table: { ...head, rows }, json };
}
