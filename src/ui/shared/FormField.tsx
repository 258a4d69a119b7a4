import { type ReactNode, useEffect, useId, useState } from 'react';
import { type Finding, isError, toneOf } from '../../core/findings/finding';
import { messageOf } from '../../i18n/findings';
import { isEnter } from './composing';
import { useLanguage } from './language';
import './form.css';

const PAUSE_MS = 1000;

interface Props {
  name: ReactNode;
  value: string;
  choices?: readonly string[];
  /** Names the choices, where their values are not for people to read. */
  labelOf?: (choice: string) => string;
  /** Texts that can be picked, where any other can be typed. */
  suggestions?: string[];
  isDate?: boolean;
  rows?: number;
  isReadOnly?: boolean;
  placeholder?: string;
  hint?: string;
  problems: Finding[];
  /** Commits every keystroke, and not only when the field is left. */
  isLive?: boolean;
  onCommit: (text: string) => void;
  children?: ReactNode;
}

export function FieldNotes({ id, problems, hint }: Pick<Props, 'problems' | 'hint'> & { id?: string }): ReactNode {
  const language = useLanguage();
  return (
    <div id={id}>
      {problems.map((item, at) => (
        <small key={at} className={toneOf(item)}>
          {messageOf(item, language)}
        </small>
      ))}
      {hint && <small>{hint}</small>}
    </div>
  );
}

export function FormField({
  name,
  value,
  choices,
  labelOf,
  suggestions = [],
  isDate,
  rows,
  isReadOnly,
  placeholder,
  hint,
  problems,
  isLive,
  onCommit,
  children,
}: Props): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState<string>();
  const commit = (): void => {
    setTyped(undefined);
    if (typed !== undefined && typed !== value) onCommit(typed);
  };
  // A pause counts as done, so that text in a field that is never left still gets saved.
  useEffect(() => {
    if (typed === undefined) return undefined;
    const timer = setTimeout(commit, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  const common = { id, className: 'input', 'aria-invalid': problems.some(isError), 'aria-describedby': `${id}-notes` };
  const box = {
    ...common,
    value: typed ?? value,
    placeholder,
    readOnly: isReadOnly,
    onChange: ({ target }: { target: { value: string } }) => (isLive ? onCommit : setTyped)(target.value),
    onBlur: commit,
  };
  // A date box cannot show text that is no date.
  const type = isDate && /^(\d{4}-\d\d-\d\d)?$/.test(value) ? 'date' : 'text';
  return (
    <div className={rows ? 'form-field tall' : 'form-field'}>
      <label htmlFor={id}>{name}</label>
      <div className="inline">
        {choices && !isReadOnly ? (
          <select {...common} value={value} onChange={({ target }) => onCommit(target.value)}>
            {[...new Set(['', ...choices, value])].map((choice) => (
              <option key={choice} value={choice}>
                {choice && (labelOf?.(choice) ?? choice)}
              </option>
            ))}
          </select>
        ) : rows ? (
          <textarea {...box} rows={Math.min(rows, 8)} />
        ) : (
          <input
            {...box}
            type={type}
            list={suggestions.length > 0 ? `${id}-list` : undefined}
            max={type === 'date' ? '9999-12-31' : undefined}
            onKeyDown={(event) => isEnter(event) && commit()}
          />
        )}
        {suggestions.length > 0 && (
          <datalist id={`${id}-list`}>
            {suggestions.map((text) => (
              <option key={text} value={text} />
            ))}
          </datalist>
        )}
        {children}
      </div>
      <FieldNotes id={`${id}-notes`} problems={problems} hint={hint} />
    </div>
  );
}
