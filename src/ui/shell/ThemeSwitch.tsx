import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useState } from 'react';
import { IconButton } from '../shared/IconButton';
import { useText } from '../shared/language';

const STORAGE_KEY = 'smarttable-preflight.v1.theme';

/** The stored choice, after storing `choice` if there is one. Where storage is blocked, a choice lasts for the visit. */
function rememberedTheme(choice?: string): string | undefined {
  try {
    if (choice) localStorage.setItem(STORAGE_KEY, choice);
    return localStorage.getItem(STORAGE_KEY) ?? undefined;
  } catch {
    return choice;
  }
}

/** The page follows the system's theme until the user picks one. */
export function ThemeSwitch(): ReactNode {
  const t = useText();
  const [theme, setTheme] = useState(() => rememberedTheme());
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  return (
    <IconButton
      icon={isDark ? Sun : Moon}
      label={t(isDark ? 'lightTheme' : 'darkTheme')}
      onClick={() => setTheme(rememberedTheme(isDark ? 'light' : 'dark'))}
    />
  );
}
