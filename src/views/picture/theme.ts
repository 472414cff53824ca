import type { Colour } from './marks.ts';

/** Gives the value to write for a colour or a font of theme.css. */
export type Theme = (name: Colour | 'sans' | 'mono') => string;

export const variable: Theme = (name) => `var(--${name})`;

/** The values in force now, for a canvas or a file, where CSS variables do not reach. */
export function currentTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const values = new Map<string, string>();
  return (name) => {
    if (!values.has(name)) values.set(name, style.getPropertyValue(`--${name}`).trim());
    return values.get(name)!;
  };
}
