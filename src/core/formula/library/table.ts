/** The shape of the library's tables. Each has one entry for every name of a table in vocabulary.ts. */

import type { Run, Value } from '../values/values.ts';

export type Functions<Names> = Record<keyof Names, Run>;

export type Methods<Self, Names> = Record<keyof Names, (self: Self, ...args: Value[]) => Value>;
