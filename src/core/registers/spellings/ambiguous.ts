/** Spellings that sources use for different registers. They are refused, with the likely readings. */

import { MAX_MAXIMAL_ORDER, MAX_TYPED_ORDER, MIN_ORDER } from '../../limits.ts';
import { InputError, quote } from '../../text/input-error.ts';
import { asAffine, fromPowers, fromStepsAgo, tapsOf, termsOf, type Affine } from '../affine.ts';
import { writePolynomial } from '../linear.ts';
import { linearLockUp } from '../maximal.ts';
import { recurrenceOf, type Product } from '../feedback.ts';
import { idOf, sortTerms } from '../typed.ts';
import { parseCells } from './cells.ts';
import { numbersIn } from './tidy.ts';

export interface RegisterReading {
  /** An unambiguous way to write this reading, such as `taps:7,6`. */
  spelling: string;
  n: number;
  terms: Product[];
  recurrence: string;
  /** The standards or tools that use this convention. */
  source: string;
}

export class AmbiguousRegister extends InputError {
  readonly readings: RegisterReading[];

  constructor(text: string, readings: RegisterReading[]) {
    // Double quotes, and ** in place of ^, let each choice be pasted into any shell.
    const choices = readings.map(
      ({ spelling, recurrence, source }) =>
        `"${spelling.replaceAll('^', '**')}" for ${recurrence} (${source})`,
    );
    super(`${quote(text)} does not say how its taps are counted. Write ${choices.join('; or ')}.`);
    this.readings = readings;
  }
}

function inSteps(register: Affine, source: string): RegisterReading {
  const [n, terms] = [register.n, termsOf(register)];
  return { spelling: tapsOf(register), n, terms, recurrence: recurrenceOf(n, terms), source };
}

function inPowers(powers: number[], source: string): RegisterReading {
  const register = fromPowers([...new Set([0, ...powers])]);
  return { ...inSteps(register, source), spelling: writePolynomial(register.n, register.cells) };
}

/** `6,5`, `[5 2 0]` or `taps=[7, 6, 1]`. */
function readList(text: string, n: number): RegisterReading[] | undefined {
  if (!/^(taps=?)?[[({]?\d+([,␣]\d+)*[\])}]?$/.test(text)) return undefined;
  const list = [...new Set(numbersIn(text))];
  const highest = Math.max(...list);
  const hasZero = list.includes(0);
  // SciPy and Dubrova leave n out of the list. An odd number of taps is one sign of that, since a
  // maximal register has an even number when n is included.
  const mayLackOrder = list.at(-1) !== 0 && (hasZero || n > highest || list.length % 2 === 1);
  const order = Math.max(n, highest + 1);
  return [
    inSteps(fromStepsAgo(list), 'ITU-T O.150, IEEE 802.11'),
    !hasZero && inSteps(fromStepsAgo(list, true), 'Xilinx XAPP052'),
    inPowers(list, 'MATLAB, CCSDS'),
    mayLackOrder && inPowers([order, ...list], `${hasZero ? 'Dubrova' : 'SciPy'}, at n = ${order}`),
  ].filter((reading) => reading !== false);
}

/** The places of the ones, counted from 0 at the right. The highest is first. */
function onesIn(bits: string): number[] {
  return [...bits].flatMap((bit, i) => (bit === '1' ? [bits.length - 1 - i] : []));
}

function asCoefficients(ones: number[]): RegisterReading[] {
  return [
    inPowers(ones, 'every coefficient, as in MATLAB'),
    inSteps(fromStepsAgo(ones), 'every coefficient, in steps ago'),
  ];
}

/** `[1 0 0 1 0 1]` or `100101`. */
function readVector(text: string): RegisterReading[] | undefined {
  if (!/^\[?1([,␣]?[01]){2,}\]?$/.test(text)) return undefined;
  const ones = onesIn(text.replace(/\D/g, ''));
  const key = inSteps(fromStepsAgo(ones.map((one) => one + 1)), 'a key in Sage');
  return ones.includes(0) ? [...asCoefficients(ones), key] : [key];
}

/** The digits of `0x8E`, `6'h21`, `0b1001` or `285` in binary, and the width if that is stated. */
function parseMask(text: string): { bits: string; width?: number } | undefined {
  // A number up to MAX_TYPED_ORDER is not a mask: `readList` takes it as a single tap.
  if (/^\d+$/.test(text) && Number(text) > MAX_TYPED_ORDER)
    return { bits: BigInt(text).toString(2) };
  const match = /^(?:0|(\d*)')(?:[xh]([\da-f]+)|b([01]+))$/.exec(text.replaceAll('_', ''));
  if (!match) return undefined;
  const [, width, hex, binary] = match;
  const bits =
    binary ??
    BigInt(`0x${hex}`)
      .toString(2)
      .padStart(4 * hex.length, '0');
  return { bits, width: Number(width) || undefined };
}

/**
 * The readings of a mask such as `0x8E`. By convention it may omit the term 1, the term xⁿ, or neither. The last is
 * offered only for an odd number of ones, since a maximal polynomial has an odd number of terms.
 */
function readMask(text: string, n: number): RegisterReading[] | undefined {
  const mask = parseMask(text);
  if (!mask) return undefined;
  const { bits, width } = mask;
  const ones = onesIn(bits);
  const length = ones[0] + 1;
  const raised = ones.map((one) => one + 1);
  const readings: RegisterReading[] = [];
  if (length === (width ?? length)) {
    readings.push(inSteps(fromStepsAgo(raised), 'Koopman’s LFSR masks'));
    if (ones.includes(0) && ones.length % 2 === 1) readings.push(...asCoefficients(ones));
    else if (!width) readings.push(inPowers(raised, 'Koopman’s CRC notation'));
  }
  // If no width is stated, use the current n if it needs as many hex digits as the mask has, and
  // otherwise the mask's length.
  const order = width ?? (n >= length && Math.ceil(n / 4) * 4 === bits.length ? n : bits.length);
  if (ones.includes(0) && order >= length) {
    readings.push(
      inSteps(fromStepsAgo([order, ...ones]), `verilog-lfsr, at n = ${order}`),
      inPowers([order, ...ones], `the usual CRC notation, at n = ${order}`),
    );
  }
  return readings;
}

/** The reading in which the cells are renumbered by `cellOf`, or false if that register is singular. */
function renumbered(
  terms: Product[],
  n: number,
  cellOf: (index: number) => number,
  source: string,
): RegisterReading | false {
  const moved = sortTerms(terms.map((term) => term.map(cellOf).sort((a, b) => a - b)));
  if (moved.filter((term) => term[0] === 0).join(';') !== '0') return false;
  const affine = asAffine(n, moved);
  const spelling = affine ? tapsOf(affine) : idOf(moved);
  return {
    spelling,
    n,
    terms: moved,
    recurrence: recurrenceOf(n, moved),
    source: `${source}, at n = ${n}`,
  };
}

/** A function with no cell 0, such as `x2+x5`. */
function readCellsFromOne(text: string, n: number): RegisterReading[] | undefined {
  const numbers = numbersIn(text.match(/([cxsab]_?[[({]?|[a-z]\[)\d+/g)?.join() ?? '');
  const highest = Math.max(...numbers);
  if (numbers.length === 0 || numbers.includes(0) || highest >= MAX_MAXIMAL_ORDER) return undefined;
  const { usesN, termsAt } = parseCells(text);
  if (usesN) return undefined;
  const terms = termsAt(MAX_MAXIMAL_ORDER);
  const order = Math.max(n, highest);
  const readings = [
    renumbered(terms, highest, (i) => highest - i, 'cell 1 is the newest, as in IEEE 802.11'),
    renumbered(terms, order, (i) => i - 1, 'cell 1 is the oldest, as on debruijnsequence.org'),
    renumbered(terms, highest + 1, (i) => highest - i, 'cell 0 is the newest, as often in Verilog'),
    terms.every((term) => term.length < 2) && inPowers(terms.flat(), 'powers, as in MATLAB'),
  ].filter((reading) => reading !== false);
  return readings.length > 0 ? readings : undefined;
}

/** The list in `Seq(8, 6, 5, 4)`, `taps = Set(8, 6)` or `LFSR(fpoly=[5, 3])`. */
const LIST_IN_CALL = /^(?:\w+=)?[a-z][\w.:]*\((?:\w+=)?([[({]?\d+(?:[,␣]\d+)+[\])}]?)\)$/;

function readingsAt(plain: string, n: number): RegisterReading[] | undefined {
  const list = LIST_IN_CALL.exec(plain)?.[1] ?? plain;
  return readVector(list) ?? readMask(plain, n) ?? readList(list, n) ?? readCellsFromOne(plain, n);
}

/** Lists and masks describe maximal registers. So above MAX_TYPED_ORDER, a reading that is not maximal is left out. */
function isOffered({ n, terms }: RegisterReading): boolean {
  return n >= MIN_ORDER && (n <= MAX_TYPED_ORDER || linearLockUp(n, terms) !== undefined);
}

/** Throws if the text can be read in several ways. `plain` is `text` tidied, and `n` is a hint. */
export function refuseAmbiguous(text: string, plain: string, n = 0): void {
  const readings = readingsAt(plain, n <= MAX_TYPED_ORDER ? n : 0);
  if (!readings) return;
  // Above MAX_TYPED_ORDER only maximal registers are offered, so the readings at this n are added to
  // those found with no hint, and do not replace them.
  if (n > MAX_TYPED_ORDER && n <= MAX_MAXIMAL_ORDER) readings.push(...(readingsAt(plain, n) ?? []));
  // Merge the readings that have the same recurrence, and list all their sources.
  const usable = new Map<string, RegisterReading>();
  for (const reading of readings) {
    if (!isOffered(reading)) continue;
    const same = usable.get(reading.recurrence);
    if (!same) usable.set(reading.recurrence, reading);
    else if (!same.source.includes(reading.source)) same.source += `; ${reading.source}`;
  }
  if (usable.size > 0) throw new AmbiguousRegister(text, [...usable.values()]);
  throw new InputError(
    `However its taps are counted, ${quote(text)} is out of range. Most typed registers need n from ${MIN_ORDER} to ${MAX_TYPED_ORDER}, and a maximal one works up to ${MAX_MAXIMAL_ORDER}. Write it like taps:7,6.`,
  );
}
