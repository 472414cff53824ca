import { useColourScheme } from '../../state/colour-scheme.ts';
import type { Colour } from './marks.ts';

/** Maps the name of a colour or font in theme.css to a CSS value. */
export type Theme = (name: Colour | 'sans' | 'mono') => string;

export const variable: Theme = (name) => `var(--${name})`;

// `getComputedStyle` forces a style recalculation, so each value is cached, by colour scheme.
const values: Record<string, Record<string, string>> = { light: {}, dark: {} };

/** The current theme's actual values, for a canvas or a saved file, which cannot use the page's CSS variables. */
export const resolved: Theme = (name) =>
  (values[useColourScheme.getState().scheme][name] ??= getComputedStyle(document.documentElement)
    .getPropertyValue(`--${name}`)
    .trim());

/** The light theme's values, whichever theme is on screen, since LaTeX is for white paper. */
export const printed: Theme = (name) => {
  const { dataset } = document.documentElement;
  const shown = dataset.theme;
  dataset.theme = 'light';
  const value = getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
  dataset.theme = shown;
  return value;
};
