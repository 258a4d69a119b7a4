import type { Finding } from '../../../core/findings/finding';
import { cellText, type Column, type Table } from '../../../core/table/table';
import type { Field } from '../../../core/template/field';
import type { Overview } from '../../../core/views/preview';
import type { Language } from '../../../i18n/format';
import { type BatchState, useBatch } from '../../store/batch';

/** A column of the table or, with no slot, a sample field that new samples lose and the table does not mention. */
export interface GridColumn {
  id: string;
  slot?: number;
  label: string;
  /** The key as written, and as RDE must see it. */
  written: string;
  key: string;
  field?: Field;
  /** The base invoice's value that a new sample loses here. */
  lost?: string;
  findings: Finding[];
}

function buildColumns(columns: Column[], overview: Overview): GridColumn[] {
  const { groups, clearable, fields, hasNewSamples } = overview;
  const general = groups.filter(({ isPerRow, first }) => !isPerRow && !first.older).map(({ first }) => first);
  const own = columns.map(({ slot, label, key: written }) => {
    const { key = written, field } = overview.columns.find((view) => view.slot === slot) ?? {};
    return {
      id: String(slot),
      slot,
      label,
      written,
      key,
      field,
      lost: field && clearable.get(key),
      findings: general.filter((item) => item.slot === slot),
    };
  });
  const absent = hasNewSamples ? [...clearable].filter(([key]) => !own.some((column) => column.key === key)) : [];
  return [
    ...own,
    ...absent.map(([key, lost]) => ({
      id: key,
      label: '',
      written: key,
      key,
      field: fields.find((field) => field.key === key),
      lost,
      findings: [],
    })),
  ];
}

let cache: { columns?: Column[]; overview?: Overview; built: GridColumn[] } = { built: [] };

/** A selector with a steady result, so the components and the commands see the same list. */
export function selectColumns({ draft, overview }: BatchState): GridColumn[] {
  const columns = draft.table?.columns;
  if (cache.columns !== columns || cache.overview !== overview) {
    const built = columns && overview ? buildColumns(columns, overview) : [];
    // Most edits change no column, and then the grid need not draw them again.
    cache = { columns, overview, built: JSON.stringify(built) === JSON.stringify(cache.built) ? cache.built : built };
  }
  return cache.built;
}

export const gridColumns = (): GridColumn[] => selectColumns(useBatch.getState());

/** The user's display name, unless it is only a comment, or a copy of the key or of the template's label. */
export function columnName(
  { label, written, field }: Pick<GridColumn, 'label' | 'written' | 'field'>,
  language: Language,
): string {
  const bare = field?.unit ? label.replace(` (${field.unit})`, '') : label;
  const isName =
    label.trim() !== '' && !label.startsWith('# ') && ![written, field?.label.ja, field?.label.en].includes(bare);
  return isName ? label : (field?.label[language] ?? written);
}

const [NARROWEST, WIDEST] = [96, 260];
const textWidth = (text: string): number => text.length * 7 + (text.match(/[^\0-\u10ff]/g)?.length ?? 0) * 6;

export function fittingWidth(column: GridColumn, { rows }: Table, language: Language): number {
  const { slot, field, written, lost = '' } = column;
  const cells =
    slot === undefined ? [] : rows.slice(0, 60).map((row) => textWidth(cellText(row, slot).slice(0, 50)) + 14);
  const header = textWidth(columnName(column, language) + (field?.unit ?? '')) + 36;
  return Math.max(
    NARROWEST,
    Math.min(
      WIDEST,
      Math.max(header, Math.min(written.length, 28) * 6.7, Math.min(textWidth(lost), 150), ...cells) + 20,
    ),
  );
}
