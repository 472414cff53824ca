import { fixture } from './fixtures.js';

export const { formulas: FORMULAS } = fixture('formulas');
export const { formulas: PROGRAMS } = fixture('programs');

/** The fixture's formula whose name holds these words. */
export const formulaNamed = (words) =>
  [...FORMULAS, ...PROGRAMS].find(({ name }) => name.includes(words));

export const SALA = formulaNamed('sala').formula;

/** Gives a tree on the PCR. It is quick to n = `lastQuick`, and above that does much work on each label. */
export const slowAbove = (lastQuick) =>
  `return sum(i for i in range(2 if n <= ${lastQuick} else 100000)) > 0 and necklace(u + '1')`;

export const formulaLink = (formula, rest) =>
  [`rule=formula&formula=${encodeURIComponent(formula)}`, rest].filter(Boolean).join('&');

export const { families: FAMILIES } = fixture('families');

export const familyNamed = (words) => FAMILIES.find(({ name }) => name.includes(words));

export const familyLink = ({ formula, ks, register }, rest) =>
  formulaLink(formula, `register=${register}&ks=${encodeURIComponent(ks)}&${rest}`);
