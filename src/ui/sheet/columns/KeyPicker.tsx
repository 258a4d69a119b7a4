import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button, ComboBox, Group, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { fieldMatches, fileField } from '../../../core/template/field';
import { isEnter } from '../../shared/composing';
import { useLanguage, useText } from '../../shared/language';
import { useBatch } from '../../store/batch';
import './columns.css';

interface Props {
  label: string;
  value: string;
  /** The keys of the other columns. */
  taken: string[];
  autoFocus?: boolean;
  onChange: (key: string) => void;
}

/** Searches the template's fields by key and by either label. Any other key can be typed. */
export function KeyPicker({ label, value, taken, autoFocus, onChange }: Props): ReactNode {
  const t = useText();
  const language = useLanguage();
  const fields = useBatch((state) => state.overview?.fields) ?? [];
  const [typed, setTyped] = useState<string>();
  let fileNumber = 1;
  while (taken.includes(`inputdata${fileNumber}`)) fileNumber++;
  const options = [fileField(`inputdata${fileNumber}`), ...fields]
    .filter(({ key, isVariable }) => !isVariable && !taken.includes(key))
    .filter((field) => fieldMatches(field, typed ?? ''));
  const commit = (key: string | undefined): void => {
    setTyped(undefined);
    if (key !== undefined) onChange(key);
  };
  return (
    <ComboBox
      aria-label={label}
      items={options}
      allowsCustomValue
      value={null}
      inputValue={typed ?? value}
      onInputChange={setTyped}
      onChange={(key) => key !== null && commit(String(key))}
    >
      <Group className="key-picker">
        <Input
          className="input"
          autoFocus={autoFocus}
          placeholder={t('searchFields')}
          spellCheck={false}
          onFocus={({ target }) => target.select()}
          onKeyDown={(event) => {
            const isOnOption = event.currentTarget.hasAttribute('aria-activedescendant');
            if (isEnter(event) && !isOnOption) commit(typed);
          }}
          onBlur={() => commit(typed)}
        />
        <Button className="icon-button">
          <ChevronDown aria-hidden />
        </Button>
      </Group>
      <Popover className="popover key-options" offset={2} maxHeight={280}>
        <ListBox className="menu">
          {options.map(({ key, label: names, required }) => (
            <ListBoxItem key={key} id={key} textValue={key} className="menu-item">
              <span>
                {names[language]}
                {required && <span className="required-mark"> *</span>}
              </span>
              <code className="muted clip">{key}</code>
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
