type Kind = 'boolean' | 'bit' | 'number';

/** Where a sheet has cells that are not text. */
export class ColumnKinds {
  private readonly rows = new Set<number>();
  /** For each column, the last row that has such a cell. */
  private readonly lastRows: Record<Kind, number[]> = { boolean: [], bit: [], number: [] };

  note(kind: Kind, row: number, slot: number): void {
    this.rows.add(row);
    this.lastRows[kind][slot] = row;
  }

  /** pandas fails on a key that is not text, and confuses TRUE with 1 in one column. */
  confusePandas(keyRow: number): boolean {
    const { boolean, bit } = this.lastRows;
    return this.rows.has(keyRow) || boolean.some((row, slot) => row > keyRow && (bit[slot] ?? 0) > keyRow);
  }
}
