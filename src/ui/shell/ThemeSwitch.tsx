import { Moon, Sun } from 'lucide-react';
import { type ReactNode, useLayoutEffect } from 'react';
import { IconButton } from '../shared/IconButton';
import { useText } from '../shared/language';
import { useRemembered } from '../shared/remembered';

/** The page follows the system's theme until the user picks one. */
export function ThemeSwitch(): ReactNode {
  const t = useText();
  const [theme, setTheme] = useRemembered('theme');
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const isDark = theme ? theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  return (
    <IconButton
      icon={isDark ? Sun : Moon}
      label={t(isDark ? 'lightTheme' : 'darkTheme')}
      onClick={() => setTheme(isDark ? 'light' : 'dark')}
    />
  );
}
