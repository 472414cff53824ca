/** Notation as LaTeX that pdflatex compiles with no package and in any font encoding. */

import { parseNotation, type Notation } from './notation.ts';

const inMaths = (command: string): string => `\\ensuremath{${command}}`;

const MATHS = {
  Ψ: '\\Psi',
  Υ: '\\Upsilon',
  Δ: '\\Delta',
  Λ: '\\Lambda',
  Θ: '\\Theta',
  '⊕': '\\oplus',
  '−': '-',
  '×': '\\times',
  '·': '\\cdot',
  '∞': '\\infty',
  '≠': '\\neq',
  '≤': '\\leq',
  '≥': '\\geq',
  '→': '\\to',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '~': '\\sim',
  '<': '<',
  '>': '>',
  '|': '|',
  '{': '\\{',
  '}': '\\}',
  '\\': '\\backslash',
};

const CHARACTERS: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(MATHS).map(([sign, command]) => [sign, inMaths(`{${command}}`)]),
  ),
  ...Object.fromEntries([...'#$%&_'].map((sign) => [sign, `\\${sign}`])),
  ...Object.fromEntries([...'₀₁₂₃₄₅₆₇₈₉'].map((digit, i) => [digit, `\\textsubscript{${i}}`])),
  '^': '\\textasciicircum{}',
  // At the start of a table's row, these would be read as options of the line break before it.
  '[': '{[}',
  '*': '{*}',
  '…': '\\dots{}',
  '–': '--',
  '’': "'",
  '“': '``',
  '”': "''",
  '\u00a0': '~',
  '\n': ' ',
};

/** A character that pdflatex may not know is written as its code, such as U+4E2D. */
function latexCharacter(character: string): string {
  if (character in CHARACTERS) return CHARACTERS[character];
  const code = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  return /[ -~]/.test(character) ? character : `U+${code}`;
}

const COMMANDS = { sub: '\\textsubscript', sup: '\\textsuperscript', bits: '\\texttt' };

export function latexText(notation: Notation): string {
  return parseNotation(notation)
    .map(({ text, style }) => {
      const escaped = Array.from(text, latexCharacter).join('');
      return style === 'plain' ? escaped : `${COMMANDS[style]}{${escaped}}`;
    })
    .join('');
}
