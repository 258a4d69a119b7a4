import type { ReactNode } from 'react';
import { Tab, TabList } from 'react-aria-components';
import type { TextName } from '../../i18n/ui';
import { useText } from '../store/settings';

/** Each tab's id is also the name of its label. */
export function TabBar({ label, tabs }: { label: TextName; tabs: readonly TextName[] }): ReactNode {
  const t = useText();
  return (
    <TabList className="tabs" aria-label={t(label)}>
      {tabs.map((tab) => (
        <Tab key={tab} id={tab} className="tab">
          {t(tab)}
        </Tab>
      ))}
    </TabList>
  );
}
