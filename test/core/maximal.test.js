import { expect, test } from 'vitest';
import { linearLockUp } from '../../src/core/registers/maximal.ts';
import { createRule, locate, nextBit, streamSequence } from '../../src/index.ts';
import { range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const bitsOf = (options, stretch) => [...streamSequence(createRule(options), stretch)].join('');

/** The plain register: each bit is the XOR of those so many steps ago, and of the constant. */
function fibonacci(taps, start, length, constant = 0) {
  let bits = start;
  while (bits.length < length) bits += taps.reduce((sum, tap) => sum ^ bits.at(-tap), constant);
  return bits;
}

test.each(range(3, 9))(
  'at n = %i a register is maximal just if it has two cycles, one of them a single state',
  (n) => {
    for (const chosen of literal.words(n)) {
      const cells = [0, ...range(1, n - 1).filter((cell) => chosen[cell] === '1')];
      const constant = Number(chosen[0]);
      const next = (state) => cells.reduce((sum, cell) => sum ^ state[cell], constant);
      const fixed = ['0', '1'].find((bit) => next(bit.repeat(n)) === Number(bit));
      const terms = [...cells.map((cell) => [cell]), ...(constant ? [[]] : [])];
      expect(linearLockUp(n, terms)).toBe(
        literal.countCycles(n, next) === 2 ? fixed?.repeat(n) : undefined,
      );
    }
  },
);

// From Xilinx's XAPP052, table 3.
const XILINX = [
  [25, 22],
  [26, 6, 2, 1],
  [27, 5, 2, 1],
  [28, 25],
  [29, 27],
  [30, 6, 4, 1],
  [31, 28],
  [32, 22, 2, 1],
];

test.each(
  XILINX.flatMap((taps) => [
    [taps, 0],
    [taps, 1],
  ]),
)('the taps %j with the constant %i give their own output', (taps, constant) => {
  const [n] = taps;
  const register = `${constant ? 'xnor' : 'taps'}:${taps}`;
  const [locked, other] = [String(constant), String(1 - constant)];
  // This start leads through the longest run, which is where the one swap is.
  const start = other + locked.repeat(n - 1);
  const own = fibonacci(taps, start, 300, constant);
  expect(bitsOf({ register }, { start, length: 300, period: 2 ** n - 1 })).toBe(own);
  expect(bitsOf({ register }, { start, length: 301 })).toBe(other + locked + own.slice(1));
  expect(nextBit(createRule({ register }), locked.repeat(n))).toBe(Number(other));
});

test('positions in a loop above n = 24 count along the register’s own output', () => {
  const own = fibonacci([25, 22], '1'.padStart(25, '0'), 5025);
  expect(
    locate(createRule({ register: 'taps:25,22' }), own.slice(5000), { period: 2 ** 25 - 1 }),
  ).toBe(5000n);
});

test.each([
  ['x1(n+31) = (x1(n+3) + x1(n)) mod 2', 31, 'c0+c3'],
  ['x2(n+31) = (x2(n+3) + x2(n+2) + x2(n+1) + x2(n)) mod 2', 31, 'c0+c1+c2+c3'],
  [String.raw`s_{k+4} = s_{k+1} + s_k \pmod{2}`, 4, 'c0+c1'],
  ['a[i+4] = (a[i] ^ a[i+1] ^ 1) % 2', 4, 'c0+c1+1'],
  ['b[j+1] = b[j-4] xor b[j-2]', 5, 'c0+c2'],
  ['x^31 + x^3 + 1', 31, 'c0+c3'],
  ['x(i+7) = (x(i+4) + x(i)) modulo 2', 7, 'c0+c4'],
  ['sₙ₊₄ = sₙ₊₁ ⊕ sₙ', 4, 'c0+c1'],
  ['s(n+4) + s(n+1) + s(n) = 0', 4, 'c0+c1'],
  [String.raw`s_{n+4} \equiv s_{n+1} + s_n \pmod 2`, 4, 'c0+c1'],
  ['PN-23', 23, 'c0+c5'],
  ['pn 9', 9, 'c0+c4'],
])('%s is understood', (register, n, id) => {
  expect(createRule({ register })).toMatchObject({ n, register: id });
  expect(createRule({ n, register: id }).register).toBe(id);
});

test.each([
  [{ register: 'taps:31,27' }, /not maximal and has a cycle of more than 65,536 states.*n = 24/],
  [{ n: 25, register: 'c0+c1*c2' }, /not linear/],
  [{ n: 33, register: 'c0+c13' }, /cycle of more than 65,536 states.*maximal one up to n = 32/],
  [{ register: 'Seq(8, 6, 5, 4)' }, /Write "taps:8,6,5,4"/],
  [{ register: 'LFSR(fpoly=[31, 28])' }, /Write "taps:31,28"/],
  [{ register: 'hello' }, /needs a term at “hello”/],
  [{ register: 'c0+c1' }, /order is missing/],
])('%j is refused', (options, message) => expect(() => createRule(options)).toThrow(message));
