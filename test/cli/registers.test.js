import { expect, test } from 'vitest';
import { run } from './command.js';

/** How the scrambler of IEEE 802.11 starts, as the standard prints it. */
const WIFI = '0000111011110010110010010000001000100110';

/** Two periods of a maximal register of 7 cells. Joining its cycles added one zero to each. */
const plainOutput = (out) => out.slice(1).trim().repeat(2);

test('a register that fixes n needs no -n', () => {
  const { status, out, error } = run('generate --register taps:7,4');
  expect([status, out.length, error]).toEqual([0, 129, '']);
  expect(plainOutput(out)).toContain(WIFI);
  expect(run('locate --register taps:7,4 0000111').out).toBe(`${out.indexOf('0000111')}\n`);
  expect(run('family --register taps:7,4').out).toBe(`jansen\t-\t${out}`);
});

test.each(['generate', 'family', 'locate 0000111'])(
  '%s says in one line how it read a polynomial, though not to a terminal',
  (command) => {
    const { status, out, error } = run(`${command} --register x^7+x^4+1`);
    expect([status, out]).toEqual([0, run(`${command} -n 7 --register c0+c4`).out]);
    expect(error).toMatch(/^[^\n]*s\[t\] = s\[t−7\] ⊕ s\[t−3\][^\n]*"taps:7,4"\.\n$/);
  },
);

test.each(['x^7+x^4+1', '1+z^-3+z^-7'])('the other direction of %s can be pasted', (register) => {
  const { out, error } = run(`generate --register ${register}`);
  expect(plainOutput(out)).not.toContain(WIFI);
  const other = run(`generate --register ${/"(.*)"/.exec(error)[1]}`);
  expect(plainOutput(other.out)).toContain(WIFI);
});

test.each([
  ['generate', /Give -n/],
  ['family --register psr', /Give -n/],
  ['locate --register 0,2,(1,3) 0000', /Give -n/],
  ['generate -n 6 --register prbs7', /Set n to 7/],
  ['generate --register taps:31,27', /not maximal.*up to n = 24/],
  [
    'generate --register 6,5',
    /"taps:6,5".*O\.150.*"xnor:6,5".*XAPP052.*"x\*\*6\+x\*\*5\+1".*MATLAB/,
  ],
  ['generate --register x^7+x+1 --length many', /many/],
  ['locate --register x^7+x+1 01', /7/],
])('%s is refused in one line', (line, message) => {
  const { status, out, error } = run(line);
  expect([status, out, error.split('\n').length]).toEqual([2, '', 2]);
  expect(error).toMatch(message);
});
