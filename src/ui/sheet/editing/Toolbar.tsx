import { ChevronDown, Keyboard, type LucideIcon, Redo2, Search, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, MenuTrigger, Popover } from 'react-aria-components';
import type { TextName } from '../../../i18n/ui';
import { IconButton } from '../../shared/IconButton';
import { useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import { useHasHidingTo } from '../state/hiding';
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
  const hasTable = useBatch((state) => state.draft.table !== undefined);
  const canUndo = useBatch((state) => state.done.length > 0);
  const canRedo = useBatch((state) => state.undone.length > 0);
  const canUnhide = useHasHidingTo('undo');
  const canHideAgain = useHasHidingTo('redo');
  return (
    <>
      {showsGrid && hasTable && (
        <>
          <MenuButton name="editMenu" kind="all" />
          <MenuButton name="fillMenu" kind="table" />
          <CommandButton name="findReplace" icon={Search} />
        </>
      )}
      <CommandButton name="undo" icon={Undo2} disabled={!canUndo && !canUnhide} />
      <CommandButton name="redo" icon={Redo2} disabled={!canRedo && !canHideAgain} />
      <CommandButton name="shortcuts" icon={Keyboard} />
    </>
  );
}
