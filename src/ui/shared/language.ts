import { create } from 'zustand';
import { fill, isLanguage, type Language, type Params } from '../../i18n/format';
import { type TextName, UI } from '../../i18n/ui';

function initialLanguage(): Language {
  const asked = new URLSearchParams(location.search).get('lang');
  if (isLanguage(asked)) return asked;
  return navigator.languages.map((tag) => tag.slice(0, 2)).find(isLanguage) ?? 'en';
}

const useChoice = create<{ language: Language }>(() => ({ language: initialLanguage() }));

export const currentLanguage = (): Language => useChoice.getState().language;

/** The choice goes into the address, where it survives a reload and can be bookmarked. */
export function chooseLanguage(language: Language): void {
  const address = new URL(location.href);
  address.searchParams.set('lang', language);
  history.replaceState(null, '', address);
  useChoice.setState({ language });
}

export type Translate = (name: TextName, params?: Params) => string;

const translator =
  (language: Language): Translate =>
  (name, params = {}) =>
    fill(UI[name][language], params, language);
const TRANSLATORS = { en: translator('en'), ja: translator('ja') };

export const useLanguage = (): Language => useChoice(({ language }) => language);
export const useText = (): Translate => TRANSLATORS[useLanguage()];

/** For code outside components. */
export const text: Translate = (name, params) => TRANSLATORS[currentLanguage()](name, params);
