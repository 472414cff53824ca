/**
 * Settings keep only a register's feedback, but its spelling decides whether the register is kept when
 * n changes: `c0+c1` is kept, and `prbs7` is not.
 */

import { asAffine } from '../registers/affine.ts';
import { prbsName } from '../registers/linear.ts';
import type { Register } from '../registers/register.ts';
import { orderOf, parseRegister } from '../registers/spellings/parse-register.ts';
import { InputError, orRefusal } from '../text/input-error.ts';
import { registerOf, type Settings } from './settings.ts';

/** The register that a spelling gives at this n, unless it fixes another n or does not fit. */
export function registerAt(spelling: string, n: number): Register | undefined {
  const register = orRefusal(() => parseRegister(spelling, n));
  return register instanceof InputError ? undefined : register;
}

/** A name such as prbs7, if the register is that test pattern at this n. */
export function patternNameOf(settings: Settings): string | undefined {
  const affine = asAffine(settings.n, registerOf(settings).terms(settings.n));
  return affine && !affine.isComplemented ? prbsName(settings.n, affine.cells) : undefined;
}

/**
 * A spelling of the settings' register that fixes n, if the user chose it by one, and otherwise its id.
 * - `lastTyped` is this register and fixes n, as `x^7+x+1` does: that is returned.
 * - `lastTyped` is missing or is another register: a PRBS gives its name, such as `prbs7`.
 * - Anything else gives the id, such as `c0+c1`.
 */
export function spellingOf(settings: Settings, lastTyped?: string): string {
  const { id, theory } = registerOf(settings);
  if (theory) return id;
  if (lastTyped === undefined || registerAt(lastTyped, settings.n)?.id !== id)
    return patternNameOf(settings) ?? id;
  return orderOf(lastTyped) === undefined ? id : lastTyped;
}
