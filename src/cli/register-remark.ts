import { isatty } from 'node:tty';
import { asAffine, reversed, tapsOf, type Affine } from '../core/registers/affine.ts';
import { writePolynomial } from '../core/registers/linear.ts';
import { recurrenceOf } from '../core/registers/register.ts';
import { isPolynomialSpelling } from '../core/registers/spellings/parse-register.ts';
import { hasNegativePowers } from '../core/registers/spellings/polynomial.ts';
import { tidy } from '../core/registers/spellings/tidy.ts';
import type { SequenceSpec, WrittenSpec } from '../core/sequence/spec.ts';
import { registerOf } from '../core/settings/settings.ts';

function otherDirection(polynomial: string, register: Affine): string {
  const other = reversed(register);
  if (!other) return 'It is the same whichever end its taps are counted from.';
  return hasNegativePowers(polynomial)
    ? `For the other direction, write "${writePolynomial(other.n, other.cells).replaceAll('^', '**')}".`
    : `If your source counts steps ago, as ITU-T O.150 and IEEE 802.11 do, write "${tapsOf(other)}".`;
}

/**
 * Says on standard error how a typed register was understood. This is normally said only to a terminal,
 * but always for a polynomial, which sources read in two directions. Call it after the arguments have
 * been validated, so that an error message is the only line printed.
 */
export function remarkOnRegister(options: WrittenSpec, spec: SequenceSpec): void {
  if (options.register === undefined || spec.kind !== 'binary') return;
  const { n } = spec.settings;
  const register = registerOf(spec.settings);
  if (register.theory) return;
  const affine = asAffine(n, register.terms(n));
  const plain = tidy(options.register);
  const understood = `The register is ${recurrenceOf(n, register.terms(n))}.`;
  if (affine && isPolynomialSpelling(options.register))
    console.error(`${understood} ${otherDirection(plain, affine)}`);
  else if (isatty(2)) console.error(understood);
}
