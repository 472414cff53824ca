import { useColourScheme } from '../../state/colour-scheme.ts';
import type { Colour } from './marks.ts';

/** Gives the value to write for a colour or a font of theme.css. */
export type Theme = (name: Colour | 'sans' | 'mono') => string;

export const variable: Theme = (name) => `var(--${name})`;

// Asking for a style makes the browser bring the whole page up to date, so each is asked for once.
const values: Record<string, Record<string, string>> = { light: {}, dark: {} };

/** The values in force now, for a canvas or a file, where CSS variables do not reach. */
export const resolved: Theme = (name) =>
  (values[useColourScheme.getState().scheme][name] ??= getComputedStyle(document.documentElement)
    .getPropertyValue(`--${name}`)
    .trim());
