// Seeded random programs. Most are well typed, and brackets are often left out, to try Python's precedence.
import { ANY, FORMS, LEAVES } from './expressions.js';
import { COMPOUND, DEFINITIONS, SIMPLE, VARIABLES } from './statements.js';

const indent = (text, spaces = '  ') => text.replace(/^/gm, spaces);
const mentions = (text, name) => new RegExp(`(?<![.\\w])${name}\\b`).test(text);

/** A rule gives only one bit. To show a whole value, a program raises it as a message, which must be short. */
const CHECKSUM = 'sum(i * ord(c) for i, c in enumerate(text, 1))';
const SHOW = `text = repr(log).replace(' ', '_')\nraise ValueError(text if len(text) < 190 else text[:170] + str(${CHECKSUM}))`;
const BIT = `text = repr(log)\nbit = ${CHECKSUM} % 1009 % 2`;

/** The places where the code, which fills `log`, can stand. */
const SHAPES = [
  (code) => `${code}\n${SHOW}\nreturn 0`,
  (code) => `def swaps(u):\n${indent(`${code}\n${SHOW}`, '    ')}`,
  (code) => `def swaps(u, n, k):\n${indent(`${code}\n${SHOW}`, '\t')}`,
  (code) => `u = '0010111'* 2 + '010011'\n${code}\ndef swaps(u):\n${indent(SHOW)}`,
  (code) => `def swaps(u: str) -> bool:\n${indent(`${code}\n${BIT}\nreturn bit`)}`,
  (code) =>
    `def next_bit(c):\n${indent(`u = ''.join(map(str, c[1:]))\n${code}\n${BIT}\nreturn c[0] ^ bit`)}`,
];

function withVariables(code) {
  const used = Object.entries(VARIABLES).filter(([name]) => mentions(code, name));
  const firsts = used.map(([name, [first]]) => `${name} = ${first}\n`);
  return `log = []\n${firsts.join('')}${code}\nlog += [${used.map(([, [, last]]) => last).join(', ')}]`;
}

const withDefinitions = (code) =>
  DEFINITIONS.reduce(
    (text, [name, lines]) => (mentions(text, name) ? `${lines}\n${text}` : text),
    code,
  );

const SPARE_TOKENS = [
  ...'()[]{},:;=-*.~<@#\\\'"0_f \t\n',
  ...'not if else in for is and lambda def return del import as ** := == ...'
    .split(' ')
    .map((word) => ` ${word} `),
];

export function randomPrograms(seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const below = (count) => Math.floor(random() * count);
  const pick = (items) => items[below(items.length)];

  /** Forms are dealt like cards, so that each has its turn before any has a second. */
  const decks = new Map();
  function deal(forms) {
    if (!decks.get(forms)?.length) decks.set(forms, [...forms]);
    return decks.get(forms).splice(below(decks.get(forms).length), 1)[0];
  }

  /** Inside an f-string, Python before 3.12 allows no quote of the string's own kind, so only leaves go there. */
  const fill = (form, depth) =>
    form.replace(/\$([^S])(?=(.?))/g, (_, type, after) =>
      expression(type, form.includes("f'") ? 0 : depth, /[.[(]/.test(after)),
    );

  function expression(type, depth, needsBrackets) {
    if (type === 'a') return `(${fill(pick(ANY), depth)})`;
    if (!FORMS[type]) return pick(LEAVES[type]);
    if (depth > 0 && random() < 0.005) return expression('a', depth);
    if (LEAVES[type] && (depth <= 0 || random() < 0.25)) return pick(LEAVES[type]);
    const text = fill(deal(FORMS[type]), depth - 1);
    return needsBrackets || random() < 0.8 ? `(${text})` : text;
  }

  function statement(depth) {
    const kind = random();
    if (kind < 0.35) return fill('log.append($a)', 1 + below(3));
    if (kind < 0.8 || depth === 0) return fill(deal(SIMPLE), below(3));
    const text = fill(pick(COMPOUND), below(2));
    return text.replace(/^( +)\$S$/gm, (_, spaces) => indent(block(depth - 1, 2), spaces));
  }

  const block = (depth, most) =>
    Array.from({ length: 1 + below(most) }, () => statement(depth)).join('\n');

  return {
    program: () => withDefinitions(pick(SHAPES)(withVariables(block(2, 4)))),
    label: (length) => Array.from({ length }, () => pick('01')).join(''),
    /** One slip of the keyboard. */
    garble(text) {
      const at = below(text.length);
      return (
        text.slice(0, at) +
        pick(['', pick(SPARE_TOKENS), pick(SPARE_TOKENS)]) +
        text.slice(at + pick([0, 0, 1, 1, 4]))
      );
    },
  };
}
