import type { Finding } from '../../../core/findings/finding';
import type { Column } from '../../../core/table/table';
import type { Field } from '../../../core/template/field';
import type { Overview } from '../../../core/views/preview';
import type { Language } from '../../../i18n/format';
import { type BatchState, useBatch } from '../../store/batch';
import { useSheet } from './sheet';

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
  const { listed, clearable, fields, hasNewSamples } = overview;
  const general = listed.filter(({ isPerRow }) => !isPerRow).map(({ first }) => first);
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

export const allColumns = (): GridColumn[] => selectColumns(useBatch.getState());

let shownCache: { all?: GridColumn[]; hidden?: string[]; shown: GridColumn[] } = { shown: [] };

function shownOf(all: GridColumn[], hidden: string[]): GridColumn[] {
  if (shownCache.all !== all || shownCache.hidden !== hidden)
    shownCache = { all, hidden, shown: all.filter(({ id }) => !hidden.includes(id)) };
  return shownCache.shown;
}

/** The columns that are shown. A position's `column` counts these. */
export const gridColumns = (): GridColumn[] => shownOf(allColumns(), useSheet.getState().hidden);

export function useGridColumns(): GridColumn[] {
  return shownOf(
    useBatch(selectColumns),
    useSheet((state) => state.hidden),
  );
}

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
