import { isatty } from 'node:tty';
import { asAffine, reversed, tapsOf, type Affine } from '../core/registers/affine.ts';
import { writePolynomial } from '../core/registers/linear.ts';
import { recurrenceOf } from '../core/registers/feedback.ts';
import { PRR } from '../core/registers/named.ts';
import type { Register } from '../core/registers/register.ts';
import { sameAsNamed } from '../core/registers/same-as-named.ts';
import { isPolynomialSpelling } from '../core/registers/spellings/parse-register.ts';
import { hasNegativePowers } from '../core/registers/spellings/polynomial.ts';
import { tidy } from '../core/registers/spellings/tidy.ts';
import type { SequenceSpec } from '../core/sequence/spec.ts';
import { registerOf } from '../core/settings/settings.ts';

const MOST_TERMS_SHOWN = 32;

function otherDirection(polynomial: string, register: Affine): string {
  const other = reversed(register);
  if (!other) return 'It is the same whichever end its taps are counted from.';
  return hasNegativePowers(polynomial)
    ? `For the other direction, write "${writePolynomial(other.n, other.cells).replaceAll('^', '**')}".`
    : `If your source counts steps ago, as ITU-T O.150 and IEEE 802.11 do, write "${tapsOf(other)}".`;
}

/**
 * Says on standard error how a typed register was understood at this n. This is normally said only to a terminal,
 * but always for a polynomial, which sources read in two directions, and for one that equals a named register. Call it
 * after the arguments have been validated, so that an error message is the only line printed.
 */
export function remarkOn(register: Register, n: number): void {
  if (register.name) return;
  const { terms } = register.at(n);
  const affine = asAffine(n, terms);
  const same = sameAsNamed(register, n);
  const isTwoWay = affine && isPolynomialSpelling(register.text);
  const recurrence =
    terms.length > MOST_TERMS_SHOWN
      ? `${recurrenceOf(n, terms.slice(0, MOST_TERMS_SHOWN))} ⊕ …`
      : recurrenceOf(n, terms);
  const remarks = [
    `${register.formulaInN ? `At n = ${n} the` : 'The'} register is ${recurrence}.`,
    isTwoWay && otherDirection(tidy(register.text), affine),
    same?.sentence,
    same?.named === PRR &&
      'For the paper’s rules, leave out --register and give a --rule such as psi2.',
  ];
  if (isTwoWay || same || isatty(2)) console.error(remarks.filter(Boolean).join(' '));
}

export function remarkOnRegister(spec: SequenceSpec): void {
  if (spec.kind === 'binary') remarkOn(registerOf(spec.settings), spec.settings.n);
}
