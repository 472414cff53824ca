import { feedback, type Register } from '../registers/register.ts';
import type { Notation } from '../text/notation.ts';
import { labelOf, type Bit, type Bits } from '../words/bits.ts';
import type { RuleClass } from './classes.ts';
import type { LabelTest } from './label-test.ts';
import type { Parameter } from './parameters/parameter.ts';
import type { ShiftPlan } from './shift-plan.ts';

export interface RuleDefinition {
  id: string;
  symbol: Notation;
  /** How it differs from the others, in a few plain words, for the menu. */
  gist: string;
  /** Who gave the rule, and where. */
  credit: string;
  register: Register;
  /** The paper's generic class that it belongs to, if any. Such a rule takes picks. */
  ruleClass?: RuleClass;
  parameter: Parameter;
  /** When a label is swapped: one case a line, completing "flipped when". */
  cases: Notation[];
  /** The meaning of the symbols that the cases use. */
  terms: Notation[];
  /** A state of the cycle at the root of the tree. */
  rootState: (n: number) => Bits;
  test(n: number, k: bigint): LabelTest;
  /** The same test in the form that the fast generators take, if it has one. */
  plan?(n: number, k: bigint): ShiftPlan;
  /** The only parameter that could swap these labels, worked out from a few of them. */
  infer?: (n: number, swaps: (u: Bits) => boolean) => bigint;
}

/** A definition with its order and parameter fixed. */
export interface Rule {
  definition: RuleDefinition;
  n: number;
  swaps: LabelTest;
  plan?: ShiftPlan;
}

/** The successor rule itself, in O(n) time and space. */
export function nextBit(rule: Rule, state: Bits): Bit {
  const plain = feedback(rule.definition.register, state);
  return rule.swaps(labelOf(state)) ? ((plain ^ 1) as Bit) : plain;
}

export interface Working {
  lines: { name: Notation; bits: Bits; remark: Notation }[];
  swaps: boolean;
}

/** The rule's test on one label, line by line. */
export function explain(rule: Rule, u: Bits): Working {
  const lines: Working['lines'] = [];
  const swaps = rule.swaps(u, (name, bits, remark) => lines.push({ name, bits, remark }));
  return { lines, swaps };
}
