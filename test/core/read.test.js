import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkInput } from '../../src/core/check/check.ts';
import { measureMember } from '../../src/core/family/row.ts';
import { familyCsv } from '../../src/core/family/table-file.ts';
import { InputError } from '../../src/core/text/input-error.ts';
import { familyOf, fixture, range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

const { cases } = fixture('brought');
const inputOf = ({ text, base64 }) => text ?? Buffer.from(base64, 'base64');
const checkCase = (form) => checkInput(inputOf(cases.find((each) => each.form === form)));

test.each(cases)('$form: $verdict', ({ verdict, n, alphabet = 2, sequences = 1, ...rest }) => {
  for (const input of [inputOf(rest), Buffer.from(inputOf(rest))]) {
    if (verdict === 'unreadable') expect(() => checkInput(input)).toThrow(/^Line 2 has “\?”/);
    else if (verdict === 'no') expect(checkInput(input).deBruijn).toBe(false);
    else {
      expect(checkInput(input)).toMatchObject({ deBruijn: true, n, alphabet });
      expect(checkInput(input).sequences).toHaveLength(sequences);
    }
  }
});

test('says what is wrong, and names the near misses', () => {
  expect(checkCase('sized literal with a stray digit').readAs).toMatch(/64 bits wide/);
  expect(checkCase('several, one of them faulty').sequences.map((each) => each.deBruijn)).toEqual([
    true,
    false,
    true,
  ]);
  expect(checkCase('three symbols, faulty')).toMatchObject({
    alphabet: 3,
    repeated: { window: '12' },
    missing: '13',
  });
  expect(checkCase('m-sequence').reason).toMatch(/an m-sequence of x\^5\+x\^2\+1.*One more 0/);
  expect(checkCase('a shorter loop').reason).toMatch(/all its 12 windows of 4 bits differ/);
  expect(checkCase('constant, then its table').readAs).toMatch(
    /hexadecimal.*line 1.*ignoring.*PLACES/,
  );
  expect(checkInput('1111011010011000001110010001010').reason).toMatch(
    /complement of an m-sequence.*One more 1/,
  );
  expect(checkInput('000100110101111').reason).toMatch(/an m-sequence of x\^4\+x\+1/);
  expect(checkInput('000111101100101').reason).toMatch(/no m-sequence/);
  expect(() => checkInput("16'h07cc5ba9")).toThrow(/16 bits wide, but its value needs 27/);
  expect(() => checkInput('0 1 2 5 11 6 13 10 4 9 3 7 15 14 13 8')).toThrow(
    /item 16.*“1000”.*cannot follow “1101”/,
  );
});

test('advice on a doubtful input works', () => {
  for (const text of ['3942', '0001011120010111', 'abcdefab']) {
    let message;
    expect(() => {
      try {
        checkInput(text);
      } catch (error) {
        message = error.message;
        throw error;
      }
    }).toThrow(InputError);
    for (const format of /choose the format (.*)\./.exec(message)[1].split(' or '))
      expect(checkInput(text, { format }).deBruijn).toBe(false);
  }
});

test('reads the Family CSV, and refuses one whose sequences are cut short', () => {
  const csvOf = (n, most) => familyCsv(familyOf('psi1', n, most).map(measureMember));
  for (const n of [4, 6, 9])
    expect(checkInput(csvOf(n)).sequences.map((each) => each.n)).toEqual(
      Array(2 ** (n - 3)).fill(n),
    );
  expect(() => checkInput(csvOf(11, 2))).toThrow(/only the first 1,024 bits/);
});

/** The least de Bruijn sequence on k symbols, by Martin's greedy rule, turned by some places. */
function greedy(k, n, turn = 0) {
  const symbols = Array(n - 1).fill(k - 1);
  const seen = new Set();
  while (seen.size < k ** n) {
    const next = range(0, k - 1).find(
      (symbol) => !seen.has([...symbols.slice(symbols.length - n + 1), symbol].join()),
    );
    seen.add([...symbols.slice(symbols.length - n + 1), next].join());
    symbols.push(next);
  }
  const loop = symbols.slice(n - 1);
  return [...loop.slice(turn % loop.length), ...loop.slice(0, turn % loop.length)];
}

const chunks = (text, size) => text.match(new RegExp(`.{1,${size}}`, 'g'));
const hexOf = (bits) =>
  BigInt(`0b${bits}`)
    .toString(16)
    .padStart(bits.length / 4, '0');

const SPELLINGS = {
  plain: (bits) => bits,
  groups: (bits) => chunks(bits, 4).join(' '),
  list: (bits) => `[${[...bits].join(', ')}]`,
  strings: (bits) => JSON.stringify([...bits]),
  truths: (bits) => `{${[...bits].map((bit) => bit === '1').join(', ')}}`,
  signs: (bits) => `(${[...bits].map((bit) => 2 * bit - 1).join(' ')})`,
  letters: (bits) => `"${bits.replaceAll('0', 'L').replaceAll('1', 'R')}"`,
  C: (bits) => `0x${hexOf(bits)}ULL`,
  'C++': (bits) => `0x${chunks(hexOf(bits), 4).join("'")}`,
  Rust: (bits) => `0b${chunks(bits, 8).join('_')}`,
  Verilog: (bits) => `${bits.length}'b${bits}`,
  Ada: (bits) => `16#${hexOf(bits)}#`,
  Lisp: (bits) => `#x${hexOf(bits)}`,
  BASIC: (bits) => `&H${hexOf(bits).toUpperCase()}`,
  assembler: (bits) => `0${hexOf(bits)}h`.replace(/^0(?=\d)/, ''),
  bytes: (bits) =>
    `{ ${chunks(hexOf(bits), 2)
      .map((byte) => `0x${byte}`)
      .join(', ')} }`,
  escapes: (bits) =>
    `b"${chunks(hexOf(bits), 2)
      .map((byte) => `\\x${byte}`)
      .join('')}"`,
};

const SURROUNDINGS = [
  '@',
  'val magic: Long = @',
  'return table[((v & -v) * @) >> 58];',
  'idx = LOOKUP[(x & 0xFFFFFFFF) * @ >> 27 & 0x1F]',
  '(define wheel @) ; order 5',
  'localparam [63:0] SEQ = @;',
  'On 2024-03-09 we tried @, and 12 people agreed.',
  '# Notes\n\n- Use `@` (see section 3).\n- Keep 2 spares.',
  '// was: @',
  'const K = @;\nconst T = [0, 1, 28, 2, 29, 14, 24, 3, 30, 22, 20, 15, 25, 17, 4, 8];',
  '{"n": 6, "id": 10, "bits": @}',
  'Order 10\n@\n64 bits in all',
];

const anyOrder = fc.integer({ min: 5, max: 6 });
const anySequence = fc.tuple(anyOrder, fc.nat()).map(([n, turn]) => greedy(2, n, turn).join(''));
const flipped = (bits, at) =>
  [...bits].map((bit, i) => (i === at % bits.length ? 1 - bit : bit)).join('');

describe.each(Object.entries(SPELLINGS))('%s', (_, spell) => {
  test('is found in any surroundings, and is not accepted with a bit flipped', () => {
    fc.assert(
      fc.property(anySequence, fc.constantFrom(...SURROUNDINGS), fc.nat(), (bits, around, at) => {
        const read = (sequence) => checkInput(around.replace('@', () => spell(sequence)));
        expect(read(bits)).toMatchObject({ deBruijn: true, length: bits.length, sequences: [{}] });
        expect(read(flipped(bits, at))).toMatchObject({ deBruijn: false, length: bits.length });
      }),
      { numRuns: 120 },
    );
  });
});

test('several sequences get a verdict each, and one in pieces stays one', () => {
  const LINES = [
    (bits) => bits,
    (bits, i) => `${i + 1}) ${bits}`,
    (bits, i) => `s${i} = "${bits}"`,
    (bits) => `psi2\t10\t${bits}`,
    (bits) => [...bits].join(),
  ];
  fc.assert(
    fc.property(
      fc.array(anySequence, { minLength: 2, maxLength: 6 }),
      fc.constantFrom(...LINES),
      fc.nat(),
      (all, line, at) => {
        const written = all.map((bits, i) => (i === at % 7 ? flipped(bits, at) : bits));
        expect(
          checkInput(written.map(line).join('\n')).sequences.map((each) => each.deBruijn),
        ).toEqual(written.map((bits) => literal.deBruijn(bits, Math.log2(bits.length))));
      },
    ),
    { numRuns: 300 },
  );
  fc.assert(
    fc.property(
      anySequence,
      fc.integer({ min: 5, max: 30 }),
      fc.constantFrom('', '> ', 'DATA ', '[info] seq: ', '  .byte '),
      (bits, width, prefix) => {
        const text = chunks(bits, width)
          .map((line) => prefix + line)
          .join('\n');
        expect(checkInput(text)).toMatchObject({
          deBruijn: true,
          length: bits.length,
          sequences: [{}],
        });
      },
    ),
    { numRuns: 300 },
  );
});

test('a file of 64-bit words, in either byte order', () => {
  const words = [0, 5, 9].map((turn) => hexOf(greedy(2, 6, turn).join('')));
  for (const swap of [(bytes) => bytes, (bytes) => bytes.swap64()]) {
    const file = swap(Buffer.from([...words, '03f13b30bd2b51b8'].join(''), 'hex'));
    expect(checkInput(file).sequences.map((each) => each.deBruijn)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  }
  expect(checkInput(Buffer.from(hexOf(greedy(2, 8).join('')), 'hex').swap32()).readAs).toMatch(
    /little-endian words of 32/,
  );
});

test('any alphabet, as a string, a list or a column', () => {
  const ALPHABETS = [
    [...'0123456789'],
    [...'ACGTUVWXYZ'],
    'red green blue cyan pink grey teal gold navy lime'.split(' '),
    range(8, 17),
  ];
  const FORMS = [
    (items) => items.join(', '),
    (items) => `trial,condition\n${items.map((item, i) => `${i + 1},${item}`).join('\n')}`,
    (items) =>
      items.join(String(items[0]).length === 1 && typeof items[0] === 'string' ? '' : '\n'),
  ];
  fc.assert(
    fc.property(
      fc.integer({ min: 3, max: 7 }),
      fc.integer({ min: 2, max: 3 }),
      fc.nat(),
      fc.constantFrom(...ALPHABETS),
      fc.constantFrom(...FORMS),
      (k, n, turn, names, write) => {
        const items = greedy(k, n, turn).map((symbol) => names[symbol]);
        expect(checkInput(write(items))).toMatchObject({ deBruijn: true, n, alphabet: k });
      },
    ),
    { numRuns: 300 },
  );
  const pins = greedy(10, 4).join('');
  expect(checkInput(pins + pins.slice(0, 3))).toMatchObject({
    deBruijn: true,
    n: 4,
    alphabet: 10,
    length: 10_003,
  });
});

test('the windows or the states in order, in a list or a column', () => {
  fc.assert(
    fc.property(anySequence, (bits) => {
      const windows = literal.windows(bits, Math.log2(bits.length));
      for (const text of [
        windows.join(' → '),
        windows.map((window) => [...window].reverse().join('')).join('\n'),
        windows.map((window) => `(${[...window].join(', ')})`).join(', '),
        `t;state\n${windows.map((window, i) => `${i};${parseInt(window, 2)}`).join('\n')}`,
      ])
        expect(checkInput(text), text).toMatchObject({ deBruijn: true, length: bits.length });
    }),
    { numRuns: 40 },
  );
});

test('a stray control character or colour code does not make a text into bytes', () => {
  const rows = greedy(2, 5).map((bit, i) => `${i},${bit},${['\0', '\x1b[31mred\x1b[0m'][i] ?? ''}`);
  expect(checkInput(Buffer.from(`index,bit,note\n${rows.join('\n')}`))).toMatchObject({
    deBruijn: true,
    n: 5,
  });
});

test('a column of sequences may stand anywhere in a table', () => {
  const rows = range(0, 4).map(
    (turn) => `${greedy(2, 4, 3 * turn).join('')},1,rule ${turn},,1 2 4`,
  );
  expect(checkInput(rows.join('\n')).sequences.map(({ n, deBruijn }) => deBruijn && n)).toEqual([
    4, 4, 4, 4, 4,
  ]);
});
