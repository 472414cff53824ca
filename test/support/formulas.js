import { fixture } from './fixtures.js';

export const { formulas: FORMULAS } = fixture('formulas');

/** The fixture's formula whose name holds these words. */
export const formulaNamed = (words) => FORMULAS.find(({ name }) => name.includes(words));

export const SALA = formulaNamed('sala').formula;

export const formulaLink = (formula, rest) =>
  [`rule=formula&formula=${encodeURIComponent(formula)}`, rest].filter(Boolean).join('&');
