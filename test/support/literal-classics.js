// The classic rules and their registers, transcribed literally. Nothing here comes from src/.
import { coNecklace, necklace, not, prr } from './literal.js';

const pcr = (c) => Number(c[0]);
const ccr = (c) => 1 - Number(c[0]);
const step = (f, w) => w.slice(1) + f(w);
const steps = (f, w, count) => (count === 0 ? w : steps(f, step(f, w), count - 1));
const runs = (w) => w.match(/0+|1+/g).map((run) => run.length);
const turns = (list) => list.map((_, i) => [...list.slice(i), ...list.slice(0, i)]);
const compare = (a, b) =>
  a.map((value, i) => value - b[i]).find((difference) => difference !== 0) ?? 0;
const period = (list) =>
  [...turns(list), list].findIndex((turn, i) => i > 0 && compare(turn, list) === 0);

function huang(u) {
  const d = (x) => runs(x + not(x[0])).length - 1;
  const flipped = (x) => not(x[0]) + x.slice(1);
  const g = `0${u}`;
  const later = Array.from({ length: 2 * g.length - 1 }, (_, i) => steps(ccr, g, i + 1));
  const lowers = (w) => d(flipped(w)) < d(g);
  const greater = (w) => `0${w.slice(1)}` > g;
  if (!u.includes('0') || d(flipped(g)) > d(g)) return false;
  if (lowers(g)) return !later.some((w) => lowers(w) && greater(w));
  return !later.some((w) => lowers(w) || (d(flipped(w)) === d(g) && greater(w)));
}

function minDiscrepancy(u) {
  const ones = (w) => w.replaceAll('0', '').length;
  const cycle = [`1${u}`];
  while (cycle.length < 2 * cycle[0].length) cycle.push(step(ccr, cycle.at(-1)));
  let [state] = cycle.sort().sort((a, b) => ones(a) - ones(b));
  if (ones(state) === 0) return false;
  while (state[0] !== '1') state = step(ccr, state);
  return state === `1${u}`;
}

function same(w) {
  function rl(x) {
    const r = runs(x.slice(0, -1));
    const top = turns(r).every((turn) => compare(r, turn) >= 0);
    if (x[0] !== x.at(-1)) return top && x[0] === '1' && x.at(-2) === '1';
    if (/^(0+|1+)$/.test(x)) return true;
    if (x[0] === '1' && !/00|11/.test(x.slice(0, -1))) return false;
    return top && x[0] !== x.at(-2) && (x[0] === '1' || period(r) % 2 === 0);
  }
  const special = (x) =>
    x[0] === '0' && x.at(-1) === '0' && /^(2,(?:1,1,)*)\1+(1,){2,}$/.test(`${runs(x)},`);
  const s = steps(prr, w, /^(?:(01)+0?|(10)+1?|.)/.exec(w.slice(1))[0].length);
  return special(w) || (w[0] === w[1] && rl(s) && !special(s));
}

function opposite(w) {
  function rl2(x) {
    const r = runs(x.slice(1));
    if (r.length === 1) return true;
    const least = turns(r).every((turn) => compare(r, turn) <= 0);
    const tieBreak =
      x[0] === '0' || (x.at(-1) === '1' && (period(r) % 2 === 0 || period(r) === r.length));
    return x[0] !== x[1] && least && tieBreak;
  }
  function special(x) {
    const [, run, last] = /^1,(\d+),(?:\1,\1,)*(\d+)$/.exec(String(runs(x))) ?? [];
    return x.startsWith('10') && Number(last) > Number(run);
  }
  const s = steps(prr, w, runs(w.slice(1))[0]);
  return special(w) || (w[0] !== w[1] && rl2(s) && !special(s));
}

/** By id: the register, and the test on the label. */
export const CLASSICS = {
  granddaddy: [pcr, (u) => necklace(u.replace(/^(1*)(.*)$/, (_, ones, v) => `${v}0${ones}`))],
  grandmama: [pcr, (u) => necklace(u.replace(/^(.*?)(0*)$/, (_, v, zeros) => `${zeros}1${v}`))],
  pcr3: [pcr, (u) => necklace(`${u}1`)],
  pcr4: [pcr, (u) => necklace(`0${u}`)],
  ccr1: [ccr, (u) => coNecklace(u.replace(/^(1*)(.*)$/, (_, ones, v) => `${v}1${not(ones)}`))],
  ccr2: [ccr, (u) => coNecklace(u.replace(/^(.*?)(0*)$/, (_, v, zeros) => `${zeros}1${not(v)}`))],
  ccr3: [ccr, (u) => coNecklace(`${u}0`) && u.includes('1')],
  huang: [ccr, huang],
  'min-discrepancy': [ccr, minDiscrepancy],
  'prefer-one': [pcr, (u) => CLASSICS.granddaddy[1](not(u))],
  'prefer-same': [prr, (u) => same(`0${u}`) || same(`1${u}`)],
  'prefer-opposite': [prr, (u) => opposite(`0${u}`) || opposite(`1${u}`)],
};
