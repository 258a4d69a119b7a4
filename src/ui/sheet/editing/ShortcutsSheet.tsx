import type { ReactNode } from 'react';
import type { TextName } from '../../../i18n/ui';
import { Dialog } from '../../shared/Dialog';
import { useText } from '../../shared/language';
import { closeDialog } from '../../store/session';
import { Legend } from '../grid/Legend';
import { type CommandName, commandNamed, COMMANDS } from './commands';

const GRID_KEYS: [TextName, string[]][] = [
  ['keyMove', ['↑ ↓ ← →', 'Tab']],
  ['keyEdge', ['Ctrl+↑ ↓ ← →']],
  ['keyEnds', ['Home', 'End', 'PageUp', 'PageDown']],
  ['keyExtend', ['Shift+↑ ↓ ← →']],
  ['keyEdit', ['Enter', 'F2']],
  ['keyCommit', ['Enter', 'Tab']],
  ['keyFill', ['Ctrl+Enter']],
  ['keyCancel', ['Esc']],
  ['keyLineBreak', ['Alt+Enter']],
  ['keyChoices', ['Alt+↓']],
  ['keyClipboard', ['Ctrl+C', 'Ctrl+X', 'Ctrl+V']],
  ['keyLeave', ['Esc → Tab']],
];

export function ShortcutsSheet(): ReactNode {
  const t = useText();

  const commands = (Object.keys(COMMANDS) as CommandName[]).map((name): [TextName, string[]] => [
    name,
    commandNamed(name).keys?.slice(0, 1) ?? [],
  ]);
  return (
    <Dialog title={t('shortcuts')} onClose={closeDialog} isWide>
      <dl className="shortcuts">
        {[...GRID_KEYS, ...commands]
          .filter(([, keys]) => keys.length > 0)
          .map(([name, keys]) => (
            <div key={name}>
              <dt>{t(name)}</dt>
              <dd>
                {keys.map((key) => (
                  <kbd key={key}>{key}</kbd>
                ))}
              </dd>
            </div>
          ))}
      </dl>
      <p className="muted">
        {t('mouseHabits')} {t('keyMac')}
      </p>
      <Legend />
    </Dialog>
  );
}
