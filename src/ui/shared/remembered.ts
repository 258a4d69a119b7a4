import { useState } from 'react';

/** A choice that this browser keeps. Where storage is blocked, it lasts for the visit. */
export function useRemembered(name: string): [value: string | undefined, remember: (value: string) => void] {
  const key = `smarttable-preflight.v1.${name}`;
  const [value, setValue] = useState(() => {
    try {
      return localStorage.getItem(key) ?? undefined;
    } catch {
      return undefined;
    }
  });
  const remember = (chosen: string): void => {
    setValue(chosen);
    try {
      localStorage.setItem(key, chosen);
    } catch {
      // The state above still has it.
    }
  };
  return [value, remember];
}
