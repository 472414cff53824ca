/** Works out, from the pairs that a de Bruijn sequence swaps, which rules give it. */
import { linearTaps } from '../registers/linear.ts';
import { NAMED_REGISTERS, PRR } from '../registers/named.ts';
import { countCycles, plainSuccessor, type Feedback } from '../registers/feedback.ts';
import { idOf } from '../registers/typed.ts';
import { findRule, READY_RULES, RULES } from '../rules/catalogue.ts';
import type { RuleClass } from '../rules/classes.ts';
import { custom } from '../rules/custom.ts';
import { jansen } from '../rules/jansen.ts';
import { reduceSettings, ruleOf, type Settings } from '../settings/settings.ts';
import { MAX_PICTURE_ORDER, MAX_TYPED_ORDER, MIN_ORDER } from '../limits.ts';
import { BitSet } from '../words/bit-set.ts';
import { stateBits, stateValue, type Bits } from '../words/bits.ts';
import { forEachWindow } from '../words/windows.ts';
import { classesOf, picksFor } from './membership.ts';

/** The labels at which a sequence's next bit differs from a register's feedback, as numbers. */
interface Swaps {
  list: Uint32Array;
  has: (u: Bits) => boolean;
}

/**
 * The swapped labels, if they join the register's cycles along a tree. The swaps give a single cycle, so they
 * connect all the register's cycles. They are therefore a tree exactly if there is one swap fewer than cycles.
 */
function treeOfSwaps(bits: Uint8Array, feedback: Feedback): Swaps | undefined {
  const { n } = feedback;
  const list = new Uint32Array(Number(countCycles(feedback)) - 1);
  const set = new BitSet(2 ** (n - 1));
  const successor = plainSuccessor(feedback);
  let count = 0;
  forEachWindow(bits, n + 1, bits.length, (window) => {
    // Each pair is counted at its state that starts with 0, whose value is the label's.
    const state = window >>> 1;
    if (window >>> n === 1 || successor(state) === window) return false;
    set.add((list[count++] = state));
    return count > list.length;
  });
  return count === list.length ? { list, has: (u) => set.has(stateValue(u)) } : undefined;
}

/**
 * Whether the rule swaps all these labels. Every tree has the same number of swaps, so the rule then
 * swaps no others.
 */
function swapsAll(settings: Settings, labels: Uint32Array): boolean {
  const { swaps, n } = ruleOf(settings);
  return labels.every((label) => swaps(stateBits(label, n - 1)));
}

function treesOf(bits: Uint8Array, n: number): Map<Feedback, Swaps> {
  const trees = new Map<Feedback, Swaps>();
  for (const register of n < MIN_ORDER ? [] : NAMED_REGISTERS) {
    const feedback = register.at(n);
    const swaps = treeOfSwaps(bits, feedback);
    if (swaps) trees.set(feedback, swaps);
  }
  return trees;
}

/** The named rules that give a tree. Seeds are not searched. */
export function rulesSwapping(feedback: Feedback, swaps: Swaps): Settings[] {
  const { n } = feedback;
  return READY_RULES.flatMap(({ id, register: own, parameter, infer }) => {
    if (own && own.text !== feedback.id) return [];
    const k = parameter.form === 'none' ? parameter.first : infer?.(n, swaps.has);
    if (k === undefined) return [];
    const settings = reduceSettings({
      n,
      rule: id,
      k,
      picks: [],
      ...(!own && { register: feedback.id }),
    });
    return swapsAll(settings, swaps.list) ? [settings] : [];
  });
}

/** The named rules that give this de Bruijn sequence, in any rotation, in the catalogue's order. */
export function rulesGiving(bits: Uint8Array, n: number, trees = treesOf(bits, n)): Settings[] {
  const place = ({ rule }: Settings): number => RULES.indexOf(findRule(rule));
  return [...trees]
    .flatMap(([feedback, swaps]) => rulesSwapping(feedback, swaps))
    .sort((a, b) => place(a) - place(b));
}

/** An m-sequence with a zero added joins its register's two cycles, as Jansen's rule does. */
function asLinear(bits: Uint8Array, n: number): Settings[] {
  const taps = n >= MIN_ORDER && n <= MAX_TYPED_ORDER ? linearTaps(bits, n) : undefined;
  return taps
    ? [
        {
          n,
          rule: jansen.id,
          k: 0n,
          picks: [],
          register: idOf(taps.map((tap) => [tap])),
        },
      ]
    : [];
}

interface Recognition {
  /** The registers whose cycles it joins along a tree. */
  registers: Feedback[];
  classes: RuleClass[];
  /** Named rules that give it or, failing those, a rule of its class with picks, or its tree. */
  rules: Settings[];
}

export function recognise(bits: Uint8Array, n: number): Recognition {
  const trees = treesOf(bits, n);
  const named = rulesGiving(bits, n, trees);
  const swaps = n < MIN_ORDER ? undefined : trees.get(PRR.at(n));
  const namedClasses = new Set(
    named.flatMap((settings) => ruleOf(settings).definition.ruleClass ?? []),
  );
  const classes = swaps ? classesOf(swaps.list, n, namedClasses) : [];
  const picked =
    named.length === 0 && swaps
      ? classes.flatMap((each) => picksFor(each, swaps.list, n) ?? [])
      : [];
  const rules = [...named, ...picked, ...asLinear(bits, n)];
  for (const [{ id }, { list }] of rules.length === 0 && n <= MAX_PICTURE_ORDER ? trees : []) {
    const labels = Array.from(list, (label) => stateBits(label, n - 1));
    rules.push({ n, rule: custom.id, k: 0n, picks: [], register: id, swaps: labels.sort() });
  }
  return { registers: [...trees.keys()], classes, rules };
}
