import { termsOf, type Affine } from '../affine.ts';
import type { Product } from '../feedback.ts';

/** What a parser makes of a register's text. */
export interface Spelling {
  /** The feedback at this n. Throws a `NoFeedback` if there is none. */
  termsAt: (n: number) => Product[];
  /** The only n that it is for, if it fixes one. */
  order?: number;
  /** Whether a power or a cell depends on n. */
  usesN?: boolean;
}

export const forOneOrder = (register: Affine): Spelling => ({
  order: register.n,
  termsAt: () => termsOf(register),
});
