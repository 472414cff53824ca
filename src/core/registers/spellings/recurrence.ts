/** A linear recurrence that looks back, `s[t] = s[t-7] + s[t-6]`, or forward, `x1(n+31) = (x1(n+3) + x1(n)) mod 2`. */

import { InputError } from '../../text/input-error.ts';
import type { Spelling } from './spelling.ts';
import { fromTapList } from './taps.ts';

/** `s[t-7]`, `x1(n)`, `a_{k+2}` or `a_k`: the sequence's name, the index's letter, and its offset. */
const TERM = /([a-z](?:_?\d|_\{\d\})?)(?:_?[[({]([a-z])([-+]\d+)?[\])}]|_([a-z]))/g;

/** With each term written as T: one term, =, and a sum of terms, perhaps in brackets and perhaps with a 1. */
const SHAPE = /^T[=≡]\(?(1[+⊕^])?T([+⊕^]T)*([+⊕^]1)?\)?(%2|&1)?$/;

/** `text` has been through `compact`. */
export function parseRecurrence(text: string): Spelling | undefined {
  const shape = SHAPE.exec(text.replace(TERM, 'T').replace(/^T\+(.*)=0$/, 'T=$1'));
  const terms = [...text.matchAll(TERM)];
  const sequences = new Set(terms.map(([, name, index, , bare]) => name + (index ?? bare)));
  if (!shape || sequences.size > 1) return undefined;
  const [newest, ...others] = terms.map(([, , , offset]) => Number(offset ?? 0));
  if (others.some((offset) => offset >= newest))
    throw new InputError(
      'A recurrence gives the newest bit from earlier ones. Put that bit alone on the left, like x[i+6] = x[i] + x[i+1].',
    );
  const steps = others.map((offset) => newest - offset);
  return fromTapList(steps, Boolean(shape[1]) !== Boolean(shape[3]));
}
