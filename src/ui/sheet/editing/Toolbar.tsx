import { ChevronDown, Keyboard, type LucideIcon, Redo2, Search, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, MenuTrigger, Popover } from 'react-aria-components';
import type { TextName } from '../../../i18n/ui';
import { IconButton } from '../../shared/IconButton';
import { useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { bringBack } from '../../store/editing';
import { showAllColumns } from '../columns/column-edits';
import { useSheet } from '../state/sheet';
import { showWholeTable } from '../state/view';
import { CommandMenu } from './CommandMenu';
import { type CommandName, commandNamed } from './commands';
import './editor.css';

export function CommandButton({
  name,
  icon,
  disabled,
}: {
  name: CommandName;
  icon: LucideIcon;
  disabled?: boolean;
}): ReactNode {
  const t = useText();
  const { run, keys = [] } = commandNamed(name);
  return (
    <IconButton icon={icon} label={t(name)} title={`${t(name)} (${keys[0] ?? ''})`} disabled={disabled} onClick={run} />
  );
}

/** Says that not all of the table is in view or in the upload, and undoes that. */
function ViewChip({ text, hint, onClear }: { text: string; hint: string; onClear: () => void }): ReactNode {
  return (
    <button className="button small view-chip" title={hint} onClick={onClear}>
      <span className="clip">{text}</span>
      <X aria-hidden />
    </button>
  );
}

function MenuButton({ name, kind }: { name: TextName; kind: 'all' | 'table' }): ReactNode {
  const t = useText();
  return (
    <MenuTrigger>
      <Button className="button small quiet">
        {t(name)}
        <ChevronDown aria-hidden />
      </Button>
      <Popover className="popover" placement="bottom end" offset={2}>
        <CommandMenu kind={kind} />
      </Popover>
    </MenuTrigger>
  );
}

export function Toolbar({ showsGrid }: { showsGrid: boolean }): ReactNode {
  const t = useText();
  const total = useBatch((state) => state.draft.table?.rows.length);
  const canUndo = useBatch((state) => state.done.length > 0);
  const canRedo = useBatch((state) => state.undone.length > 0);
  const hidden = useSheet((state) => state.hidden.length);
  const leftOut = useBatch((state) => state.overview?.past.leftOut) ?? 0;
  const shown = useSheet((state) => state.order?.length);
  return (
    <>
      {showsGrid && total !== undefined && (
        <>
          {shown !== undefined && (
            <ViewChip
              text={t(shown === total ? 'sortedView' : 'filteredView', { count: shown, total })}
              hint={t('viewKeepsOrder')}
              onClear={showWholeTable}
            />
          )}
          {hidden > 0 && (
            <ViewChip
              text={t('hiddenColumns', { count: hidden })}
              hint={t('showAllColumns')}
              onClear={showAllColumns}
            />
          )}
          {leftOut > 0 && (
            <ViewChip text={t('leftOutRows', { count: leftOut })} hint={t('bringBack')} onClear={() => bringBack()} />
          )}
          <MenuButton name="editMenu" kind="all" />
          <MenuButton name="fillMenu" kind="table" />
          <CommandButton name="findReplace" icon={Search} />
        </>
      )}
      <CommandButton name="undo" icon={Undo2} disabled={!canUndo} />
      <CommandButton name="redo" icon={Redo2} disabled={!canRedo} />
      <CommandButton name="shortcuts" icon={Keyboard} />
    </>
  );
}
