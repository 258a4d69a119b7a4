import { isDataRole } from '../../../core/files/input-file';
import type { Change, Edit } from '../../../core/table/edit';
import type { TextName } from '../../../i18n/ui';
import { currentTable, useBatch } from '../../store/batch';
import { redo, undo } from '../../store/editing';
import { saveWholeTable } from '../../store/output';
import { openDialog, showView, useSession } from '../../store/session';
import { deleteColumns, hideColumns, insertColumn, openColumn, toggleFrozen } from '../columns/column-edits';
import { allColumns, gridColumns } from '../state/columns';
import { stepHiding } from '../state/hiding';
import { selectCell } from '../state/navigation';
import { extendTo, finishEditing, select, viewRowCount } from '../state/selection';
import { openFind, useSheet } from '../state/sheet';
import { addRowsForUnusedFiles, takeNamesFromFiles } from './fixes';
import {
  clearSelection,
  deleteRows,
  duplicateRows,
  enterToday,
  fillDown,
  hasEditedCell,
  insertBlankRows,
  putRowsBack,
  restoreOriginal,
  selectedRegisteredRows,
  selectedRows,
} from './range-edits';
import { stepToProblem } from './stepping';

export interface Command {
  run: () => void;
  /** The first is the one that menus show. Ctrl also stands for a Mac's Command key. */
  keys?: string[];
  /** It works wherever the focus is, and not only in the grid. */
  isGlobal?: boolean;
  isEnabled?: () => boolean;
}

function placeOf(change: Change | undefined): { row?: number; slot?: number } {
  if (change?.kind === 'rows') return { row: change.at };
  const [row, slot] = (change?.kind === 'cells' && change.cells.at(-1)) || [];
  return { row, slot };
}

/** Shows where an undo or a redo took effect. */
function reveal([change]: Edit = []): void {
  if (change?.kind === 'base') showView('viewInvoice');
  const { row, slot } = placeOf(change);
  if (row !== undefined && currentTable()?.rows[row] && useSheet.getState().order?.includes(row) !== false)
    selectCell(
      row,
      gridColumns().findIndex((column) => slot !== undefined && column.slot === slot),
    );
}

function undoLast(): void {
  if (!stepHiding('undo')) reveal(undo());
}

function redoNext(): void {
  if (!stepHiding('redo')) reveal(redo());
}

function selectAll(): void {
  select({ row: 0, column: 0 });
  extendTo({ row: viewRowCount(), column: gridColumns().length }, { holdsView: true });
}

function selectWhole(line: 'row' | 'column'): void {
  const { active, corner } = useSheet.getState();
  select({ ...active, [line === 'row' ? 'column' : 'row']: 0 });
  extendTo(line === 'row' ? { ...corner, column: gridColumns().length } : { ...corner, row: viewRowCount() }, {
    holdsView: true,
  });
}

const hasRows = (): boolean => selectedRows().length > 0;

/** One list behind the keys, the menus and the shortcuts sheet. A command's name is also that of its label. */
export const COMMANDS = {
  undo: { run: undoLast, keys: ['Ctrl+Z'], isGlobal: true },
  redo: { run: redoNext, keys: ['Ctrl+Y', 'Ctrl+Shift+Z'], isGlobal: true },
  findReplace: { run: openFind, keys: ['Ctrl+F', 'Ctrl+H'], isGlobal: true },
  nextProblem: { run: () => stepToProblem(1), keys: ['F8'], isGlobal: true },
  previousProblem: { run: () => stepToProblem(-1), keys: ['Shift+F8'], isGlobal: true },
  showFixes: { run: () => useSheet.setState({ cellMenu: 'fixes' }), keys: ['Ctrl+.'] },
  showMenu: { run: () => useSheet.setState({ cellMenu: 'all' }), keys: ['Shift+F10', 'ContextMenu'] },
  selectAll: { run: selectAll, keys: ['Ctrl+A'] },
  selectRow: { run: () => selectWhole('row'), keys: ['Shift+Space'] },
  selectColumn: { run: () => selectWhole('column'), keys: ['Ctrl+Space'] },
  clearCells: { run: clearSelection, keys: ['Delete', 'Backspace'], isEnabled: hasRows },
  fillDown: { run: fillDown, keys: ['Ctrl+D'], isEnabled: hasRows },
  enterToday: { run: enterToday, keys: ['Ctrl+;'], isEnabled: hasRows },
  restoreOriginal: { run: restoreOriginal, isEnabled: hasEditedCell },
  insertRowAbove: { run: () => insertBlankRows('above'), keys: ['Ctrl+Shift+Enter'] },
  insertRowBelow: { run: () => insertBlankRows('below'), keys: ['Ctrl+Enter'] },
  duplicateRows: { run: duplicateRows, keys: ['Ctrl+Shift+D'], isEnabled: hasRows },
  deleteRows: { run: deleteRows, keys: ['Ctrl+Delete'], isEnabled: hasRows },
  putRowsBack: { run: () => void putRowsBack(), isEnabled: () => selectedRegisteredRows().length > 0 },
  insertColumn: { run: insertColumn },
  deleteColumn: { run: deleteColumns },
  freezeColumns: { run: toggleFrozen },
  hideColumns: { run: hideColumns },
  mapColumns: { run: () => openDialog('mapColumns') },
  fillFromNames: { run: () => openDialog('fillFromNames') },
  namesFromFiles: {
    run: () => void takeNamesFromFiles(),
    isEnabled: () => allColumns().some(({ field }) => field?.type === 'file'),
  },
  addUnusedRows: {
    run: () => void addRowsForUnusedFiles(),
    isEnabled: () => useBatch.getState().files.some(({ role }) => isDataRole(role)),
  },
  saveTable: {
    run: () => {
      finishEditing();
      void saveWholeTable();
    },
    keys: ['Ctrl+S'],
    isGlobal: true,
  },
  columnSettings: { run: () => openColumn(useSheet.getState().active.column), keys: ['Alt+↑'] },
  shortcuts: { run: () => openDialog('shortcuts'), keys: ['Ctrl+/', 'F1'], isGlobal: true },
} satisfies Partial<Record<TextName, Command>>;

export type CommandName = keyof typeof COMMANDS;
export const commandNamed = (name: CommandName): Command => COMMANDS[name];

const KEY_NAMES: Record<string, string> = { ' ': 'Space', ArrowUp: '↑' };

export function commandFor({ key, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): Command | undefined {
  const name = KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  const chord = [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
  return Object.values<Command>(COMMANDS).find(({ keys }) => keys?.includes(chord));
}

/** Runs the commands that work anywhere. A text box keeps its own undo, and a dialog all its keys. */
export function handleGlobalKey(event: KeyboardEvent): void {
  const command = commandFor(event);
  if (
    useSession.getState().view === 'viewCrate' ||
    !command?.isGlobal ||
    event.defaultPrevented ||
    event.isComposing ||
    !(event.target instanceof Element)
  )
    return;
  // Away from the grid, the browser's own search is the useful one.
  if (command === COMMANDS.findReplace && useSession.getState().view !== 'viewTable') return;
  const isTyping = event.target.matches('input[type=text], input[type=search], textarea:not(.cell-input), .editing');
  if (
    event.target.closest('dialog, [role=dialog], [role=menu]') ||
    (isTyping && (command === COMMANDS.undo || command === COMMANDS.redo))
  )
    return;
  event.preventDefault();
  command.run();
}
