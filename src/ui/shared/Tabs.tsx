// Not react-aria's tabs: their panel searches all its content on every change, which slows each edit in the grid.
import type { ComponentProps, ReactNode } from 'react';
import type { TextName } from '../../i18n/ui';
import { useText } from './language';

interface Props<Name extends TextName> {
  label: TextName;
  /** Each is also the name of its label. */
  tabs: readonly Name[];
  selected: Name;
  onSelect: (tab: Name) => void;
}

export function TabBar<Name extends TextName>({ label, tabs, selected, onSelect }: Props<Name>): ReactNode {
  const t = useText();
  const step = (key: string): void => {
    const at = tabs.indexOf(selected);
    const place = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key];
    const next = place === undefined ? undefined : tabs.at(place);
    if (!next) return;
    onSelect(next);
    document.getElementById(`tab-${next}`)?.focus();
  };
  return (
    <div role="tablist" className="tabs" aria-label={t(label)} onKeyDown={({ key }) => step(key)}>
      {tabs.map((tab) => (
        <button
          key={tab}
          id={`tab-${tab}`}
          role="tab"
          className="tab"
          aria-selected={tab === selected}
          aria-controls={tab === selected ? `panel-${tab}` : undefined}
          tabIndex={tab === selected ? 0 : -1}
          onClick={() => onSelect(tab)}
        >
          {t(tab)}
        </button>
      ))}
    </div>
  );
}

export function TabPanel({ tab, ...rest }: { tab: TextName } & ComponentProps<'div'>): ReactNode {
  return <div role="tabpanel" id={`panel-${tab}`} aria-labelledby={`tab-${tab}`} {...rest} />;
}
