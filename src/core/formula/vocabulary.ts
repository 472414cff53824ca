/** Every name that a formula may use. The interpreter checks calls against this, and the editor offers it. */

export interface Signature {
  /** How a call is written after the name, for messages and completion. */
  call: string;
  meaning: string;
  /** The fewest and the most arguments, not counting one given by name. */
  takes: [least: number, most: number];
  /** The one argument that may be given by name. */
  keyword?: string;
}

const of = (
  call: string,
  meaning: string,
  least = 1,
  most = least,
  keyword?: string,
): Signature => ({
  call,
  meaning,
  takes: [least, most],
  keyword,
});

export const GIVEN = {
  u: 'The label: the last n − 1 bits of a state, as a string such as "01101".',
  n: 'The order: the number of bits in a state.',
  k: 'The parameter k, a whole number that you choose.',
};

export const FUNCTIONS = {
  necklace: of('(x)', 'True if no rotation of x is less than x.'),
  conecklace: of('(x)', 'True if x followed by its complement is a necklace.'),
  complement: of('(x)', 'x with 0 and 1 exchanged.'),
  ones: of('(x)', 'How many ones x has.'),
  zeros: of('(x)', 'How many zeros x has.'),
  runs: of('(x)', 'The lengths of the runs of equal bits: "00010" gives [3, 1, 1].'),
  rotate: of('(x, i)', 'x rotated left by i places. A negative i rotates right.', 2),
  rotations: of('(x)', 'A list of all len(x) rotations of x, starting with x.'),
  Lambda: of(
    '(x, r=1)',
    'Λ: rotates x left until its first 1 has moved to the end, r times.',
    1,
    2,
    'r',
  ),
  Theta: of('(x, r=1)', 'Θ: rotates x left until its next 0 is at the front, r times.', 1, 2, 'r'),
  cycle: of('(state)', 'A list of the states in the register’s cycle, starting with this one.'),
  len: of('(x)', 'The length of a string or a list.'),
  min: of('(items)', 'The least item, or the least of several arguments.', 1, Infinity, 'default'),
  max: of('(items)', 'The greatest item, or the greatest of several.', 1, Infinity, 'default'),
  sum: of('(numbers)', 'The total of the numbers.', 1, 2),
  any: of('(items)', 'True if any item is true.'),
  all: of('(items)', 'True if every item is true.'),
  sorted: of('(items)', 'A list of the items, least first.', 1, 1, 'reverse'),
  range: of('(start, stop, step)', 'The numbers from start, up to but not including stop.', 1, 3),
  int: of('(x, base=10)', 'x as a whole number: int("101", 2) is 5.', 1, 2, 'base'),
  abs: of('(number)', 'The number without its sign.'),
};

export const METHODS = {
  count: of('(part)', 'How often the part occurs, without overlaps.', 1, 3),
  find: of('(part)', 'Where the part first occurs, counting from 0, or −1.', 1, 3),
  startswith: of('(part)', 'True if the string starts with the part.', 1, 3),
  endswith: of('(part)', 'True if the string ends with the part.', 1, 3),
  lstrip: of('(characters)', 'The string without those characters at its start.', 0, 1),
  rstrip: of('(characters)', 'The string without those characters at its end.', 0, 1),
};

export type FunctionName = keyof typeof FUNCTIONS;
export type MethodName = keyof typeof METHODS;

/** Own keys only, so that `constructor` and `__proto__` name nothing. */
export function isNameIn<Table extends object>(
  table: Table,
  name: string,
): name is keyof Table & string {
  return Object.hasOwn(table, name);
}
