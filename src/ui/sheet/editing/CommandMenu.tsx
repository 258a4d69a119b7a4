import { Fragment, type ReactNode } from 'react';
import { Menu, MenuItem, Popover, Separator } from 'react-aria-components';
import { type Translate, useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { gridColumns } from '../state/columns';
import { activeCellElement, HEADER_ROW, rowIndexAt } from '../state/selection';
import { useSheet } from '../state/sheet';
import { type CommandName, commandNamed } from './commands';
import { applyFix, applyFixToAll, canFixAll, fixAllLabel, fixLabel, groupSizeOf } from './fixes';

const SECTIONS: CommandName[][] = [
  ['clearCells', 'fillDown', 'restoreOriginal'],
  ['insertRowAbove', 'insertRowBelow', 'duplicateRows', 'deleteRows', 'putRowsBack'],
  ['insertColumn', 'deleteColumn', 'freezeColumns', 'hideColumns', 'columnSettings'],
  ['saveTable'],
];

interface Entry {
  label: string;
  run: () => void;
  keys?: string;
  isDisabled?: boolean;
}

function commandEntry(name: CommandName, t: Translate): Entry {
  const { run, keys, isEnabled } = commandNamed(name);
  return { label: t(name), run, keys: keys?.[0], isDisabled: isEnabled?.() === false };
}

function fixEntries(t: Translate): Entry[] {
  const { row, column } = useSheet.getState().active;
  const { slot, findings: ofColumn = [] } = gridColumns()[column] ?? {};
  const findings =
    row === HEADER_ROW
      ? ofColumn
      : (useBatch
          .getState()
          .rowViews.get(rowIndexAt(row))
          ?.findings.filter((item) => item.slot === slot) ?? []);
  const fixes = findings.flatMap((item) => item.fixes?.map((fix) => ({ item, fix })) ?? []);
  return [
    ...fixes.map(({ item, fix }) => ({ label: fixLabel(fix, t), run: () => void applyFix(item, fix) })),
    ...fixes.flatMap(({ item, fix }) =>
      groupSizeOf(item) > 1 && canFixAll(fix)
        ? { label: fixAllLabel(item, fix, t), run: () => void applyFixToAll(item, fix) }
        : [],
    ),
  ];
}

const TABLE_COMMANDS: CommandName[] = ['mapColumns', 'fillFromNames', 'namesFromFiles', 'addUnusedRows'];

/** The active cell's fixes, with the editing commands or not, or the commands for the whole table. */
export function CommandMenu({ kind, onClose }: { kind: 'fixes' | 'all' | 'table'; onClose?: () => void }): ReactNode {
  const t = useText();
  useBatch((state) => state.rowViews);
  const commands = { fixes: [], all: SECTIONS, table: [TABLE_COMMANDS] }[kind].map((names) =>
    names.map((name) => commandEntry(name, t)),
  );
  const sections = [kind === 'table' ? [] : fixEntries(t), ...commands].filter((entries) => entries.length > 0);
  return (
    <Menu
      className="menu"
      aria-label={t(({ fixes: 'showFixes', all: 'editMenu', table: 'fillMenu' } as const)[kind])}
      autoFocus="first"
      onClose={onClose}
      renderEmptyState={() => <span className="menu-item muted">{t('noFixes')}</span>}
    >
      {sections.map((entries, at) => (
        <Fragment key={at}>
          {at > 0 && <Separator />}
          {entries.map(({ label, run, keys, isDisabled }, place) => (
            <MenuItem key={place} className="menu-item" textValue={label} isDisabled={isDisabled} onAction={run}>
              <span className="spacer">{label}</span>
              {keys && <kbd className="muted">{keys}</kbd>}
            </MenuItem>
          ))}
        </Fragment>
      ))}
    </Menu>
  );
}

const ACTIVE_CELL = {
  get current() {
    return activeCellElement();
  },
};

export function CellMenu(): ReactNode {
  const t = useText();
  const kind = useSheet((state) => state.cellMenu);

  const close = (): void => useSheet.setState({ cellMenu: undefined });
  return (
    kind && (
      <Popover
        isOpen
        aria-label={t('showMenu')}
        className="popover"
        triggerRef={ACTIVE_CELL}
        placement="bottom start"
        offset={2}
        onOpenChange={close}
      >
        <CommandMenu kind={kind} onClose={close} />
      </Popover>
    )
  );
}
