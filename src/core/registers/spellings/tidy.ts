import { MAX_REGISTER_LENGTH } from '../../limits.ts';
import { InputError } from '../../text/input-error.ts';
import { formatCount } from '../../text/notation.ts';

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ';
const ON_THE_LINE = '0123456789-+n';

/** What stands before a formula: `f =`, `f(x0, x1, x2) =` or `g_1(D) =`. */
const NAME = /^[a-z](\([^()]*\)|[\w{}]+\([xzd]\))?=/;

/** What stands before a feedback in Python: `return`, `lambda s:` or `new_bit =`. */
const PYTHON_OPENING = /^(return|lambda\w+:|\w+=)(?=.*[a-z]\[)/;

/** What gets pasted along with a formula from prose or code: quotes, a full stop, `mod 2`. */
const WRAPPING = /^['"`]|(['"`.,]|\(mod2\)|\\?[pb]?mod(ulo)?(2|\{2\}))+$/g;

/**
 * Restores superscripts that were lost in pasting, so that `X8+X4+1` means x^8+x^4+1. Text such as
 * `x2+x5+1` or `1+x1+x4` is left alone, since those may be cells.
 */
function restorePowers(text: string): string {
  const terms = text.split('+');
  const isFlat = terms.every((term) => /^(1|[xzd](-?[1-9]\d*)?)$/.test(term));
  if (!isFlat || !terms.includes('1')) return text;
  const powers = terms.map((term) => Number(term.slice(1)));
  const falls = powers.every((power, i) => i === 0 || power < powers[i - 1]);
  const rises = powers.every((power, i) => i === 0 || power > Math.max(1, powers[i - 1]));
  const mayBeCells = terms.every((term) => /^(1|x\d+)$/.test(term));
  return falls || rises || !mayBeCells ? text.replace(/[xzd](?=[-\d])/g, '$&^') : text;
}

/** `⁷` gives `**7`, and `ⁿ⁻¹` gives `**(n-1)`. */
function lowerPower(raised: string): string {
  const power = [...raised].map((sign) => ON_THE_LINE[SUPERSCRIPTS.indexOf(sign)]).join('');
  return /^-?\d+$/.test(power) ? `**${power}` : `**(${power})`;
}

/** Lower case, plain signs and no spaces: `G(X) = X⁷ + X + 1.` gives `g(x)=x**7+x+1`. */
export function compact(text: string): string {
  if (text.length > MAX_REGISTER_LENGTH) {
    throw new InputError(
      `A register may have at most ${formatCount(MAX_REGISTER_LENGTH)} characters, not ${formatCount(text.length)}.`,
    );
  }
  return (
    text
      .replace(/[⁰¹²³⁴-⁹⁻⁺ⁿ]+/g, lowerPower)
      .replace(/[ₖₙₜᵢⱼ]([₊₋][₀-₉]+)?/g, '[$&]')
      .normalize('NFKC')
      .replace(/\\equiv/g, '=')
      .toLowerCase()
      .replace(/[−–]/g, '-')
      .replace(/\bxor\b|\\oplus/g, '⊕')
      .replace(/\band\b/g, '∧')
      .replace(/\\cdot/g, '*')
      // A space between digits must not join them into another number.
      .replace(/(?<=\d)\s+(?=\d)/g, '␣')
      .replace(/[\s$;]|\\(left|right|[,;()[\]])/g, '')
      .replace(WRAPPING, '')
  );
}

/** The text as most parsers take it: compact, and without the name before it, as in `x**7+x+1`. */
export function tidy(text: string): string {
  const plain = compact(text).replace(NAME, '').replace(PYTHON_OPENING, '');
  // A subscript is a cell's number, and never a power.
  return /[₀-₉]/.test(text) ? plain : restorePowers(plain);
}

/** 7 and 6 for `taps:7,6`. */
export function numbersIn(text: string): number[] {
  return (text.match(/\d+/g) ?? []).map(Number);
}
