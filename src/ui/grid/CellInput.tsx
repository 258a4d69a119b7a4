import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useLanguage, useText } from '../store/settings';
import { columnName, type GridColumn } from './columns';
import { CELL_TIP_ID } from './CellTip';
import { finishEditing, startEditing, useGrid } from './grid-state';
import { useRequestedFocus } from './use-requested-focus';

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
  const editor = useGrid((state) => state.editor);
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
  const name = t('cellName', { column: columnName(column, language), row: rowNumber });
  return (
    <textarea
      ref={ref}
      className={editor ? 'cell-input editing' : 'cell-input'}
      aria-label={editor ? name : `${name}: ${text || t('blank')}`}
      aria-describedby={hasTip ? CELL_TIP_ID : undefined}
      readOnly={column.slot === undefined}
      spellCheck={false}
      rows={editor ? Math.min(8, Math.max(column.field?.textareaRows ?? 1, editor.text.split('\n').length)) : 1}
      value={editor?.text ?? ''}
      onChange={({ target }) => type(target.value)}
      onCompositionStart={({ currentTarget }) => type(currentTarget.value)}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !event.altKey || !editor) return;
        event.preventDefault();
        const input = event.currentTarget;
        input.setRangeText('\n', input.selectionStart, input.selectionEnd, 'end');
        type(input.value);
      }}
      onBlur={() => document.hasFocus() && finishEditing()}
    />
  );
}
