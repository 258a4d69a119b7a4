import { create } from 'zustand';
import type { DialectName } from '../../core/toolkit/dialect';
import { fill, isLanguage, type Language, type Params } from '../../i18n/format';
import { type TextName, UI } from '../../i18n/ui';

interface Settings {
  language: Language;
  dialect: DialectName;
  includeFiles: boolean;
}

function initialLanguage(): Language {
  const asked = new URLSearchParams(location.search).get('lang');
  if (isLanguage(asked)) return asked;
  return navigator.languages.map((tag) => tag.slice(0, 2)).find(isLanguage) ?? 'en';
}

export const useSettings = create<Settings>(() => ({
  language: initialLanguage(),
  dialect: 'documented',
  includeFiles: true,
}));

/** The choice goes into the address, where it survives a reload and can be bookmarked. */
export function chooseLanguage(language: Language): void {
  const address = new URL(location.href);
  address.searchParams.set('lang', language);
  history.replaceState(null, '', address);
  useSettings.setState({ language });
}

export type Translate = (name: TextName, params?: Params) => string;

const translator =
  (language: Language): Translate =>
  (name, params = {}) =>
    fill(UI[name][language], params, language);
const TRANSLATORS = { en: translator('en'), ja: translator('ja') };

export const useLanguage = (): Language => useSettings((settings) => settings.language);
export const useText = (): Translate => TRANSLATORS[useLanguage()];

/** For code outside components. */
export const text: Translate = (name, params) => TRANSLATORS[useSettings.getState().language](name, params);
