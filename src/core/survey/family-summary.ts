/** What a family's counts show, in words. It claims nothing about an n that was not tried. */

import type { FamilyCount } from '../family/count.ts';
import { KNOWN_COUNTS } from '../family/known-counts.ts';
import { counted, formatLarge, type Notation } from '../text/notation.ts';

/** Most of the known forms agree at any two small n. */
const LEAST_ORDERS_COMPARED = 3;

/** "n = 4 to 9", or "n = 4, 6, 7" if there is a gap. */
function nameOrders(counts: FamilyCount[]): string {
  const orders = counts.map(({ n }) => n);
  const [first, last] = [orders[0], orders.at(-1)!];
  const isRun = orders.length > 2 && last - first + 1 === orders.length;
  return `n = ${isRun ? `${first} to ${last}` : orders.join(', ')}`;
}

function describeForm(counts: FamilyCount[]): Notation | false {
  const whole = counts.filter(({ isSample }) => !isSample);
  if (whole.length < LEAST_ORDERS_COMPARED) return false;
  const forms = [...KNOWN_COUNTS, { name: '1', at: () => 1n }].filter((form) =>
    whole.every(({ n, distinct }) => form.at(n) === BigInt(distinct)),
  );
  const where = `at every n tried${whole.length < counts.length ? ' in full' : ''} (${nameOrders(whole)})`;
  const names = forms.map(({ name }) => name).join(', and also ');
  return forms.length > 0 && `The number of distinct sequences equals ${names} ${where}.`;
}

function describeFailures(counts: FamilyCount[]): Notation | false {
  const failing = counts.filter(({ tried, deBruijn }) => deBruijn < tried);
  if (failing.length === 0) return 'Every member tried is de Bruijn.';
  const some = `Some members are not de Bruijn at ${nameOrders(failing)}.`;
  const faulty = failing.find(({ faults }) => faults > 0);
  if (!faulty)
    return `${some} At n = ${failing[0].n}, the first is k = ${formatLarge(failing[0].firstFailure!)}.`;
  const { k, message } = faulty.firstFault!;
  const have = faulty.faults === 1 ? 'has a fault, at' : 'have a fault, the first at';
  return `${some} At n = ${faulty.n}, ${counted(faulty.faults, 'member')} ${have} k = ${formatLarge(k)}. ${message}`;
}

function describeCoverage(counts: FamilyCount[]): string | false {
  const [{ range }] = counts;
  if (range.kind === 'unused') return 'The formula does not use k, so the family has one member.';
  if (range.kind === 'open')
    return `The formula has no range of k, so only its first values from 0 are tried. Give it a range to count the whole family.`;
  const samples = counts.filter(({ isSample }) => isSample);
  return (
    samples.length > 0 &&
    `At ${nameOrders(samples)} only a sample is tried, so there may be more sequences, and better ones.`
  );
}

/** The sentences, the finding first. There must be at least one count, and they must be sorted by n. */
export function summariseFamily(counts: FamilyCount[]): Notation[] {
  return [describeForm(counts), describeFailures(counts), describeCoverage(counts)].filter(
    (sentence) => sentence !== false,
  );
}
