import fc from 'fast-check';
import { expect, test } from 'vitest';
import { feedbackOf } from '../../src/core/settings/settings.ts';
import { InputError } from '../../src/core/text/input-error.ts';
import { formatAddress, parseAddress } from '../../src/state/address-format.ts';
import { anyBits, anySettings } from '../support/helpers.js';

// Links like these are in people's hands: they must go on meaning the same.
test('reads a link with every key', () => {
  const hash =
    '#n=6&rule=psi1&k=1,3,6&picks=110001&view=rings&layout=tidy&unused=1&follow=1&mode=walk' +
    '&start=010011&scope=all&pin=upsilon2:3:000110&step=7&cycle=P5';
  const address = parseAddress(hash);
  expect(address).toMatchObject({
    spec: { settings: { n: 6, rule: 'psi1', k: 2n, picks: ['110001'] } },
    scene: {
      tab: 'rings',
      layout: 'tidy',
      unused: true,
      follow: true,
      mode: 'walk',
      start: '010011',
      scope: 'all',
      pin: { n: 6, rule: 'upsilon2', k: 3n, picks: ['000110'] },
      step: 7,
    },
    remarks: [],
  });
  expect(formatAddress(address)).toBe(hash);
});

test('an empty link is Figure 1', () => {
  expect(formatAddress(parseAddress(''))).toBe('#n=6&rule=upsilon2&k=0');
});

test('a faulty view keeps the settings, with a remark', () => {
  const { spec, scene, remarks } = parseAddress('#n=7&view=cube&step=-1&start=01');
  expect([spec.settings.n, scene.tab, scene.step, scene.start]).toEqual([7, 'tree', 0, undefined]);
  expect(remarks).toEqual([
    expect.stringMatching(/“view”.*tree, rings/),
    expect.stringMatching(/“start”.*must have n = 7 bits/),
    expect.stringMatching(/“step”.*whole number/),
  ]);
});

test('what is written is read back', () => {
  const addresses = anySettings(3, 70).chain((settings) =>
    fc.record({
      spec: fc.constant({ kind: 'binary', settings }),
      scene: fc.record({
        tab: fc.constantFrom('tree', 'rings', 'circle'),
        unused: fc.boolean(),
        follow: fc.boolean(),
        present: fc.boolean(),
        across: fc.boolean(),
        mode: fc.constantFrom('join', 'walk'),
        scope: fc.constantFrom('rule', 'both', 'all'),
        pin: anySettings(settings.n, settings.n),
        pin4: anySettings(settings.n, settings.n),
        comparedPin: fc.constantFrom('pin', 'pin4'),
        comparedPicture: fc.constantFrom('tree', 'rings', 'graph'),
        plain: fc.boolean(),
        start: anyBits(settings.n),
        step: fc.nat(),
      }),
    }),
  );
  fc.assert(
    fc.property(addresses, (address) => {
      expect(parseAddress(formatAddress(address))).toEqual({ ...address, remarks: [] });
    }),
  );
});

test('any text is either read, to something that reads back, or refused with a message', () => {
  const key = fc.constantFrom(
    'n',
    'rule',
    'k',
    'picks',
    'pin',
    'view',
    'start',
    'step',
    '__proto__',
  );
  const value = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.nat(9).map(String),
    fc.constantFrom('psi1', 'Ψ2', 'sala', 'psi', '{1,3}', '%', '%E0%A4', '001110', 'constructor'),
  );
  const hashes = fc
    .array(fc.tuple(key, value), { maxLength: 4 })
    .map((pairs) => pairs.map((pair) => pair.join('=')).join('&'));
  fc.assert(
    fc.property(hashes, (hash) => {
      let written;
      try {
        written = formatAddress(parseAddress(hash));
      } catch (error) {
        return void expect(error).toBeInstanceOf(InputError);
      }
      expect(formatAddress(parseAddress(written))).toBe(written);
    }),
    { numRuns: 3000 },
  );
});

test('a register is read as it is typed or as a program escapes it, and a polynomial gives n', () => {
  for (const register of ['x^5+x^2+1', 'x%5E5+%2B+x%5E2+%2B+1', 'x^5%20+%20x^2%20+%201']) {
    const address = parseAddress(`#rule=random&k=3&register=${register}&pin=jansen:::c0+c1*c2`);
    expect(formatAddress(address).replaceAll('%20', '')).toBe(
      '#n=5&rule=random&k=3&register=x%5E5+x%5E2+1&pin=jansen:::c0+c1*c2',
    );
  }
  expect(parseAddress('#rule=sala&register=psr').remarks).toEqual([
    expect.stringMatching(/register of its own/),
  ]);
});

test('taps and PRBS names give n too, and may be pinned', () => {
  for (const register of ['prbs7', 'taps:7,6', 'taps%3A7%2C6', '1+z^-6+z^-7']) {
    const { spec, scene } = parseAddress(`#register=${register}&pin=jansen:::xnor:7,4`);
    expect([spec.settings, scene.pin].map(feedbackOf)).toMatchObject([
      { n: 7, id: 'c0+c1' },
      { n: 7, id: 'c0+c3+1' },
    ]);
  }
  expect(() => parseAddress('#n=6&register=prbs7')).toThrow(/At n = 6 .* degree 7/);
  expect(() => parseAddress('#register=6,5')).toThrow(/"taps:6,5"/);
});

test('swaps by hand go in the link, beside a custom tree too', () => {
  for (const [hash, hand] of [
    ['#n=4&rule=upsilon2&k=0&swaps=001,110&view=hand', ['001', '110']],
    ['#n=3&rule=custom&register=ccr&swaps=01&view=hand', ['01']],
    ['#n=3&rule=custom&register=ccr&swaps=01&view=hand&hand=none', []],
    ['#n=4&rule=sala&hand=001&step=2', ['001']],
  ]) {
    const address = parseAddress(hash);
    expect([address.scene.hand, address.remarks, formatAddress(address)]).toEqual([hand, [], hash]);
  }
  expect(parseAddress('#n=4&rule=custom&swaps=001&view=hand').scene.hand).toEqual(['001']);
});

test('a step of the lesson that is given by number keeps its subject', () => {
  const stepOf = (text) => parseAddress(`#learn=${text}`).scene.learn;
  expect([1, 2, 3, 4, 5, 6, 7, 8].map(stepOf).join(' ')).toBe(
    'wheel flip register conjugate tree necklace grey k',
  );
  expect(['mirror', 'blue', '0', '9'].map(stepOf)).toEqual([
    'mirror',
    'grey',
    undefined,
    undefined,
  ]);
  expect(parseAddress('#learn=9').remarks.join()).toMatch(/“learn” is not used.*wheel/);
});

test('a link in the command’s words goes to the alphabet’s dialog, and another rule gets a remark', () => {
  const { spec, scene } = parseAddress('#alphabet=+-0&n=1&rule=random&k=7');
  expect([spec.settings.n, scene.symbols]).toMatchObject([
    6,
    { alphabet: { symbols: ['+', '-', '0'] }, n: 1, seed: 7n },
  ]);
  expect(parseAddress(formatAddress({ spec, scene })).scene).toEqual(scene);
  expect(parseAddress('#alphabet=abc&rule=psi2').remarks).toEqual([
    expect.stringContaining('granddaddy or random'),
  ]);
});
