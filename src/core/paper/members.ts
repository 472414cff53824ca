import { findRule } from '../rules/catalogue.ts';
import { describeParameter } from '../rules/parameters/parameter.ts';
import type { Notation } from '../text/notation.ts';
import { reportShare } from '../words/progress.ts';
import { isDeBruijn } from '../words/windows.ts';
import { periodOfRule } from './period.ts';
import type { Subject } from './subject.ts';

/** A rule run with every parameter, never a sample. */
export interface Members {
  count: number;
  /** One for each distinct sequence. */
  hashes: Set<number>;
  /** The first member that is not de Bruijn. The run ends there. */
  faulty?: Notation;
}

/** 53 bits, so a collision is very unlikely. One would make a count too low. */
function hashOf(bits: Uint8Array): number {
  let [high, low] = [1, 1];
  // A whole period is a multiple of four bits, and each takes a byte.
  for (const word of new Int32Array(bits.buffer)) {
    high = Math.imul(high ^ (high >>> 15) ^ word, 0x85ebca6b);
    low = Math.imul(low ^ (low >>> 13) ^ word, 0xc2b2ae35);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}

function runMembers(subject: Subject, id: string, n: number): Members {
  const { symbol, parameter } = findRule(id);
  const count = Number(parameter.count(n));
  const hashes = new Set<number>();
  for (let i = 0; i < count; i++) {
    reportShare(i / count);
    const k = parameter.first + BigInt(i);
    const bits = periodOfRule(subject.rule(id, n, k));
    if (!isDeBruijn(bits, n)) {
      const faulty = [symbol, describeParameter(parameter, k, n)].filter(Boolean).join(' with ');
      return { count, hashes, faulty };
    }
    hashes.add(hashOf(bits));
  }
  return { count, hashes };
}

/** Several statements are about the same members, and running them is nearly all the work of the checks. */
const cache = new WeakMap<Subject, Map<string, Members>>();

export function membersOfRule(subject: Subject, id: string, n: number): Members {
  const known = cache.get(subject) ?? new Map<string, Members>();
  const key = `${id} ${n}`;
  const members = known.get(key) ?? runMembers(subject, id, n);
  cache.set(subject, known.set(key, members));
  return members;
}
