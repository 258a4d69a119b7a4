import { CalendarDays, ChevronDown } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, type SyntheticEvent, useLayoutEffect, useRef, useState } from 'react';
import { Anchored } from '../../shared/Anchored';
import { isComposing } from '../../shared/composing';
import { useLanguage, useText } from '../../shared/language';
import { DatePicker } from '../editing/DatePicker';
import { choicesOf, takesDate, useSuggestions } from '../editing/use-suggestions';
import { columnName, type GridColumn } from '../state/columns';
import { finishEditing, select, startEditing } from '../state/selection';
import { useSheet } from '../state/sheet';
import { CELL_TIP_ID } from './CellTip';
import { useRequestedFocus } from './use-requested-focus';
import './cell-input.css';

const LIST_ID = 'cell-suggestions';
/** React passes a portal's events up to the grid, which must not take them for its own. */
const keepFromGrid = (event: SyntheticEvent): void => event.stopPropagation();

function close(text?: string): void {
  if (text === undefined) useSheet.setState({ editor: undefined });
  else finishEditing(text);
  select(useSheet.getState().active);
}

interface Props {
  column: GridColumn;
  rowNumber: number;
  text: string;
  hasTip: boolean;
}

/**
 * The active cell always holds this focused, invisible text box, and editing only reveals it.
 * An IME therefore starts composing in the very element that keeps the text, and loses no first character.
 */
export function CellInput({ column, rowNumber, text, hasTip }: Props): ReactNode {
  const t = useText();
  const language = useLanguage();
  const editor = useSheet((state) => state.editor);
  const { field } = column;
  const suggestions = useSuggestions(field, editor && (editor.text === text ? '' : editor.text));
  const [highlight, setHighlight] = useState({ editor, at: -1 });
  const highlighted = highlight.editor === editor ? highlight.at : -1;
  const [anchor, setAnchor] = useState<Element>();
  const ref = useRef<HTMLTextAreaElement>(null);
  useRequestedFocus(ref);
  const showsCellText = editor?.arrowsLeave === false;
  useLayoutEffect(() => {
    const input = ref.current;
    if (!showsCellText || !input) return;
    input.focus({ preventScroll: true });
    input.setSelectionRange(input.value.length, input.value.length);
  }, [showsCellText]);

  const type = (typed: string): void => startEditing({ text: typed, arrowsLeave: editor?.arrowsLeave ?? true });
  const takesKey = ({ key, altKey, currentTarget: input }: KeyboardEvent<HTMLTextAreaElement>): boolean => {
    const chosen = suggestions[highlighted]?.text;
    if (key === 'ArrowDown' && altKey) {
      if (editor) document.querySelector<HTMLElement>('.calendar-day[tabindex="0"]')?.focus();
      else startEditing();
    } else if (key === 'Enter' && altKey && editor) {
      input.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
      type(input.value);
    } else if ((key === 'ArrowDown' || key === 'ArrowUp') && suggestions.length > 0) {
      const { length } = suggestions;
      setHighlight({
        editor,
        at: key === 'ArrowDown' ? (highlighted + 1) % length : (Math.max(highlighted, 0) + length - 1) % length,
      });
    } else {
      // The grid goes on to commit and move.
      if ((key === 'Enter' || key === 'Tab') && chosen !== undefined) type(chosen);
      return false;
    }
    return true;
  };

  const name = t('cellName', { column: columnName(column, language), row: rowNumber });
  const Opener = takesDate(field) ? CalendarDays : choicesOf(field) || field?.type === 'file' ? ChevronDown : undefined;
  return (
    <>
      <textarea
        ref={ref}
        className={editor ? 'cell-input editing' : 'cell-input'}
        aria-label={editor ? name : `${name}: ${text || t('blank')}`}
        aria-describedby={hasTip ? CELL_TIP_ID : undefined}
        aria-controls={suggestions.length > 0 ? LIST_ID : undefined}
        aria-activedescendant={highlighted >= 0 ? `${LIST_ID}-${highlighted}` : undefined}
        readOnly={column.slot === undefined}
        spellCheck={false}
        rows={editor ? Math.min(8, Math.max(field?.textareaRows ?? 1, editor.text.split('\n').length)) : 1}
        value={editor?.text ?? ''}
        onChange={({ target }) => type(target.value)}
        onCompositionStart={({ currentTarget }) => type(currentTarget.value)}
        onKeyDown={(event) => !isComposing(event) && takesKey(event) && event.preventDefault()}
        onFocus={({ target }) => setAnchor(target)}
        onBlur={({ relatedTarget }) =>
          document.hasFocus() && !relatedTarget?.closest('.cell-assist') && finishEditing()
        }
      />
      {Opener && !editor && (
        <span className="cell-opener" aria-hidden onClick={() => startEditing()}>
          <Opener />
        </span>
      )}
      {anchor && suggestions.length > 0 && (
        <Anchored
          anchor={anchor}
          id={LIST_ID}
          role="listbox"
          aria-label={t('suggestions')}
          className="cell-assist popover menu"
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, at) => (
            <div
              key={at}
              id={`${LIST_ID}-${at}`}
              role="option"
              aria-selected={at === highlighted}
              className="menu-item"
              ref={(option) => {
                if (at === highlighted) option?.scrollIntoView({ block: 'nearest' });
              }}
              onClick={() => close(suggestion.text)}
            >
              {suggestion.hint ?? suggestion.text}
              {suggestion.hint && <code className="muted">{suggestion.text.slice(0, 8)}…</code>}
            </div>
          ))}
        </Anchored>
      )}
      {anchor && editor && takesDate(field) && (
        <Anchored
          anchor={anchor}
          className="cell-assist popover"
          tabIndex={-1}
          onFocus={keepFromGrid}
          onKeyDown={keepFromGrid}
          onKeyDownCapture={({ key }) => key === 'Escape' && close()}
        >
          <DatePicker text={editor.text} onPick={close} />
        </Anchored>
      )}
    </>
  );
}
