import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAlphabet } from '../../src/core/text/alphabet.ts';
import { charactersOf } from '../../src/core/text/characters.ts';
import * as library from '../../src/index.ts';
import { IS_EXHAUSTIVE, range } from '../support/helpers.js';
import * as literal from '../support/literal-symbols.js';
import { parseSpec } from '../../src/core/sequence/parse-spec.ts';
import { exportFile } from '../support/export-file.js';

const { checkSequence, createRule, InputError, locate, streamSequence } = library;

const textOf = (rule, options) => [...streamSequence(rule, options)].join('');
const numbers = (base) => range(0, base - 1).map(String);
const valuesOf = (rule, options) => textOf(rule, options).split(',').map(Number);
const SIZES = [
  [3, 1],
  [3, 2],
  [3, 6],
  [4, 4],
  [5, 3],
  [7, 2],
  [26, 2],
  [256, 1],
];

test('the least sequence of the letters starts as pwntools’ cyclic pattern does', () => {
  const rule = createRule({ n: 4, alphabet: 'abcdefghijklmnopqrstuvwxyz' });
  expect(textOf(rule, { length: 20 })).toBe('aaaabaaacaaadaaaeaaa');
  expect(locate(rule, 'baaa')).toBe(4n);
  expect(rule).toEqual({ n: 4, rule: 'granddaddy', alphabet: 'abcdefghijklmnopqrstuvwxyz' });
});

test.each(
  SIZES.flatMap((size) => [
    ['granddaddy', ...size],
    ['random', ...size],
  ]),
)('%s on %i symbols at n = %i: its symbols, and every start and position', (id, base, n) => {
  const k = id === 'random' ? 7 : undefined;
  const rule = createRule({ n, rule: id, k, alphabet: numbers(base) });
  const expected = k ? literal.random(base, n, k) : literal.least(base, n);
  expect(literal.isDeBruijn(expected, base, n)).toBe(true);
  expect(valuesOf(rule)).toEqual(expected);
  expect(valuesOf(rule, { linear: true })).toEqual([...expected, ...expected.slice(0, n - 1)]);
  const length = 3 * n + 2;
  expected.forEach((_, position) => {
    const stretch = range(position, position + length - 1).map(
      (at) => expected[at % expected.length],
    );
    expect(valuesOf(rule, { position, length })).toEqual(stretch);
    expect(valuesOf(rule, { start: stretch.slice(0, n).join(), length })).toEqual(stretch);
    expect(locate(rule, stretch.join())).toBe(BigInt(position));
  });
});

test.each(['granddaddy', 'random'])('%s goes on across chunks, and round its end', (id) => {
  const text = textOf(createRule({ n: 7, rule: id, alphabet: 'ACGT' }), { length: 2 * 4 ** 7 });
  expect(text.slice(4 ** 7)).toBe(text.slice(0, 4 ** 7));
  expect(literal.isDeBruijn([...text.slice(4 ** 7)], 4, 7)).toBe(true);
});

test.each([
  [3, 161],
  [4, 128],
  [26, 54],
  [256, 32],
])('positions on %i symbols reach n = %i, and no further', (base, n) => {
  const rule = createRule({ n, alphabet: numbers(base) });
  const size = BigInt(base) ** BigInt(n);
  for (const position of [size - 1n, size - 200n, ...fc.sample(fc.bigInt(0n, size - 1n), 3)]) {
    const stretch = valuesOf(rule, { position, length: n + 9 });
    expect(locate(rule, [stretch.join(), stretch.slice(9).join()])).toEqual([
      position,
      (position + 9n) % size,
    ]);
  }
  expect(
    locate(
      rule,
      Array(n)
        .fill(base - 1)
        .join(),
    ),
  ).toBe(size - BigInt(n));
  expect(() => textOf(createRule({ ...rule, n: n + 1 }), { position: 1, length: 1 })).toThrow(
    `is n = ${n}, not`,
  );
});

test('the 24 sequences of three symbols at n = 2 come up about equally often', () => {
  const counts = new Map();
  for (const k of range(0, 11_999)) {
    const text = textOf(createRule({ n: 2, rule: 'random', k, alphabet: 'abc' }));
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  expect([...counts.keys()].filter((text) => literal.isDeBruijn([...text], 3, 2))).toHaveLength(24);
  // With 23 degrees of freedom, chance passes 49.7 once in a thousand times.
  expect(
    [...counts.values()].reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0),
  ).toBeLessThan(49.7);
});

test.each([{ rule: 'psi2', k: 3 }, { rule: 'random', k: 3 }, { rule: 'huang' }, {}])(
  'two symbols only rename the bits of %j',
  (options) => {
    const [bits, named] = [undefined, 'red,black'].map((alphabet) =>
      createRule({ n: 6, rule: alphabet ? undefined : 'upsilon2', ...options, alphabet }),
    );
    const renamed = (text) => [...text].map((bit) => ['red', 'black'][bit]).join();
    for (const stream of [{}, { period: 52, linear: true }, { position: 9, length: 20_000 }])
      expect(textOf(named, stream)).toBe(renamed(textOf(bits, stream)));
    expect(locate(named, renamed('110100'))).toBe(locate(bits, '110100'));
  },
);

test('a symbol is what a reader sees as one character, in either of its encodings', () => {
  const symbols = ['👨‍👩‍👧', '🇫🇷', 'e\u0301', '👍🏽', '𝄞'];
  const rule = createRule({ n: 2, alphabet: symbols.join('') });
  const expected = literal.least(5, 2).map((value) => symbols[value]);
  expect(textOf(rule)).toBe(expected.join(''));
  expect(locate(rule, 'é🇫🇷')).toBe(
    BigInt(expected.findIndex((each, i) => each === symbols[2] && expected[i + 1] === symbols[1])),
  );
  expect([...charactersOf(expected.join('').repeat(40))]).toEqual(Array(40).fill(expected).flat());
});

const LETTERS =
  'ACGT 012 abc 123 0123456789 0123456789abcdef aAbB +-0 .-_ +-*/ "\'` ()[] =@# ?x. 0x1 0b1 1e0 ¹1① ａa1 ♠♥♦♣ 甲乙丙 🍎🍌🍇 👨‍👩‍👧🇫🇷🇩🇪👍🏽👍 ;|: LR .- 10 👍🏽👍'.split(
    ' ',
  );
const LISTS = [
  'red,green,blue',
  '1,2,10',
  '00,01,10',
  '-1,0,1',
  '0.5,1.0,1.5',
  'a,b,c',
  'dark red,red,dark',
  'true,false,null',
  '=A1,@x,-y',
  'n/a,"q",…',
  '0x0f,0x65,0xff',
  'left hand,right hand',
  numbers(256).join(),
];

test.each([...LETTERS, ...LISTS])(
  'check accepts all that is written in %s',
  (written) => {
    const alphabet = parseAlphabet(written);
    const base = alphabet.symbols.length;
    const orders = (base === 2 ? [3, 5] : [1, 2, 3, 4]).filter(
      (n) => base ** n <= (IS_EXHAUSTIVE ? 70_000 : 1000),
    );
    for (const [n, rule] of orders.flatMap((n) => [
      [n, 'granddaddy'],
      [n, 'random'],
    ])) {
      const k = rule === 'random' ? '5' : undefined;
      const spec = parseSpec({ n: String(n), rule, k, alphabet: written });
      for (const form of [
        {},
        { linear: true },
        { wrap: '1' },
        { wrap: '7' },
        { format: 'table' },
      ]) {
        const { bytes } = exportFile(spec, form);
        const what = `${rule} at n = ${n}, ${JSON.stringify(form)}`;
        expect
          .soft(checkSequence(bytes, n === 1 ? { n } : {}), what)
          .toMatchObject({ deBruijn: true, n, alphabet: base });
      }
    }
  },
  60_000,
);

test.each([
  '++-+/--/-',
  '+++-/--//',
  'position,window,window_text\n0,+,[++]\n1,,[+/]\n',
  'position,window,window_text\n0,,[aa]\n1,,[ab]\n2,,[bc]\n',
  'words',
  'a,b,c',
])('check does not pass %j', (text) => {
  expect(() => {
    if (!checkSequence(text).deBruijn) throw new InputError('');
  }).toThrow(InputError);
});

test.each([
  [['-45°', '0°', '=A1'], 1],
  [['-45°', '+45°'], 3],
])('the library returns the items of %j as they were given', (alphabet, n) => {
  const rule = createRule({ n, alphabet, rule: 'granddaddy' });
  const items = literal.least(alphabet.length, n).map((value) => alphabet[value]);
  expect([...streamSequence(rule)].join('').split(',')).toEqual(items);
});

const dna = createRule({ n: 3, alphabet: 'ACGT' });

test.each([
  [() => createRule({ n: 2, alphabet: 'ABCA' }), /“A” twice/],
  [() => createRule({ n: 2, alphabet: 'é,e\u0301,x' }), /twice/],
  [() => createRule({ n: 2, alphabet: 'A' }), /from 2 to 256/],
  [() => createRule({ n: 2, alphabet: numbers(257) }), /This has 257/],
  [() => createRule({ n: 2, alphabet: 'a,b,' }), /empty/],
  [() => createRule({ n: 2, alphabet: 'A C G' }), /put commas/],
  [() => createRule({ n: 2, alphabet: ['a,b', 'c', 'd'] }), /comma/],
  [() => createRule({ n: 2, alphabet: '\u0301ab' }), /merge/],
  [() => createRule({ n: 2, alphabet: 'go,nogo', rule: 'sala' }), /Below n = 3.*Raise n/],
  [() => createRule({ n: 0, alphabet: 'abc' }), /from 1 to 4096/],
  [() => createRule({ n: 3, alphabet: 'abc', rule: 'psi2' }), /granddaddy or random/],
  [() => createRule({ n: 3, alphabet: 'abc', k: 3 }), /choose the rule random/],
  [
    () => createRule({ n: 3, alphabet: 'abc', rule: 'random', register: 'pcr' }),
    /binary sequences only/,
  ],
  [() => createRule({ n: 11, alphabet: 'ACGT', rule: 'random' }), /allows n up to 10, and n is 11/],
  [() => streamSequence(createRule({ n: 17, alphabet: 'ACGT' })), /Above n = 16, give a length/],
  [() => streamSequence(dna, { period: 50 }), /binary sequences only/],
  [() => streamSequence(dna, { position: 64 }), /4\^3 − 1/],
  [() => streamSequence(dna, { start: 'AC' }), /n = 3 symbols/],
  [() => locate(dna, 'AC'), /Give 1 more/],
  [() => locate(dna, 'ACU'), /not “U”/],
  [() => locate(dna, 'AAAG'), /comes “C”, not “G”/],
  [() => library.nextBit(dna, 'AAA'), /binary sequences only/],
  [() => library.spanningTree(dna), /binary sequences only/],
  [() => library.searchTree(dna, { minimize: 'discrepancy' }), /binary sequences only/],
])('refusal %#', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});

const TABLE = ['aa', 'ab', 'ba', 'ac', 'cb', 'bb', 'bc', 'cc', 'ca'].map((window, i) => [
  i,
  window,
  `[${window}]`,
]);
const HEADING = ['position', 'window', 'window_text'];

test.each([
  [
    'semicolons under sep=',
    `sep=;\r\n${[HEADING, ...TABLE].map((row) => row.join(';')).join('\r\n')}`,
  ],
  ['every cell quoted', [HEADING, ...TABLE].map((row) => `"${row.join('","')}"`).join('\n')],
  [
    'a title and other columns',
    `Trials\n\n${[HEADING, ...TABLE].map((row) => [row[2], row[0], 'x']).join('\r')}`.replaceAll(
      '\n',
      '\r',
    ),
  ],
  ['a list with semicolons', TABLE.map(([, [first]]) => `left ${first}`).join('; ')],
])('check reads it as a spreadsheet saves it: %s', (_, text) => {
  expect(checkSequence(text)).toMatchObject({ deBruijn: true, n: 2, alphabet: 3 });
});
