import { ChevronDown, Keyboard, type LucideIcon, Redo2, Search, Undo2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, MenuTrigger, Popover } from 'react-aria-components';
import { IconButton } from '../../shared/IconButton';
import { useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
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

export function Toolbar({ showsGrid }: { showsGrid: boolean }): ReactNode {
  const t = useText();
  const total = useBatch((state) => state.draft.table?.rows.length);
  const canUndo = useBatch((state) => state.done.length > 0);
  const canRedo = useBatch((state) => state.undone.length > 0);
  const shown = useSheet((state) => state.order?.length);
  return (
    <>
      {showsGrid && total !== undefined && (
        <>
          {shown !== undefined && (
            <button className="button small view-chip" title={t('viewKeepsOrder')} onClick={showWholeTable}>
              <span className="clip">
                {t(shown === total ? 'sortedView' : 'filteredView', { count: shown, total })}
              </span>
              <X aria-hidden />
            </button>
          )}
          <MenuTrigger>
            <Button className="button small quiet">
              {t('editMenu')}
              <ChevronDown aria-hidden />
            </Button>
            <Popover className="popover" placement="bottom end" offset={2}>
              <CommandMenu />
            </Popover>
          </MenuTrigger>
          <CommandButton name="findReplace" icon={Search} />
        </>
      )}
      <CommandButton name="undo" icon={Undo2} disabled={!canUndo} />
      <CommandButton name="redo" icon={Redo2} disabled={!canRedo} />
      <CommandButton name="shortcuts" icon={Keyboard} />
    </>
  );
}
