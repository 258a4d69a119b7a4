import { BookOpen, Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { VERSION } from '../../core/version';
import { LANGUAGES } from '../../i18n/format';
import { OutputButtons } from '../output/OutputButtons';
import { IconButton } from '../shared/IconButton';
import { chooseLanguage, useLanguage, useText } from '../shared/language';
import { openDialog } from '../store/session';
import { ThemeSwitch } from './ThemeSwitch';
import { Verdict } from './Verdict';

const LANGUAGE_NAMES = { ja: '日本語', en: 'English' };

export function Header(): ReactNode {
  const t = useText();
  const language = useLanguage();
  return (
    <header className="header">
      <h1 title={t('version', { version: VERSION })}>
        <span className="logo">
          <Check aria-hidden />
        </span>
        <span className="product-name">SmartTable Preflight</span>
      </h1>
      <Verdict />
      <OutputButtons />
      <IconButton icon={BookOpen} label={t('guide')} onClick={() => openDialog('guide')} />
      <ThemeSwitch />
      <div className="languages" role="group" aria-label={t('language')}>
        {LANGUAGES.map((each) => (
          <button key={each} lang={each} aria-pressed={each === language} onClick={() => chooseLanguage(each)}>
            {LANGUAGE_NAMES[each]}
          </button>
        ))}
      </div>
    </header>
  );
}
