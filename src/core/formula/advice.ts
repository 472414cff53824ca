/** What to write in place of Python that a formula cannot use. */

import { quote } from '../text/input-error.ts';
import { FUNCTIONS, isNameIn, MODULES } from './vocabulary.ts';

/** Each key lists the names that share a piece of advice. */
const byName = (table: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(table).flatMap(([names, advice]) =>
      names.split(' ').map((name): [string, string] => [name, advice]),
    ),
  );

const WHOLE = 'A formula has only whole numbers.';

/** By the name of a function, a module or a module's member. */
const ON_NAMES = byName({
  print:
    'It has no output, so write pass in its place. “Why this pair” shows the value of each line of the rule itself.',
  'input open exit sys os time argparse': 'It has no input or output, so leave this out.',
  round: `${WHOLE} To round a / b, with halves going up, write (2 * a + b) // (2 * b).`,
  'float inf': `${WHOLE} For infinity, use None or a large number such as 2**n.`,
  sqrt: `${WHOLE} Use math.isqrt(x).`,
  'log log2': `${WHOLE} x.bit_length() - 1 is the logarithm to base 2, rounded down.`,
  'random secrets': 'A rule must give the same answer each time. Let k make the choice.',
  'numpy np sympy': 'Use lists and whole numbers.',
  operator: 'Use a lambda, as in reduce(lambda a, b: a ^ b, bits).',
  're regex': 'Use the methods of strings, such as find and split.',
  copy: 'Copy with x.copy(), or each level with [list(row) for row in x].',
  Counter: 'Count with x.count(item), or in a dict with d[x] = d.get(x, 0) + 1.',
  defaultdict: 'Use a dict, with d.get(key, 0) or d.setdefault(key, []).',
  OrderedDict: 'Use a dict, which keeps its order.',
  'namedtuple NamedTuple': 'Use a tuple.',
  'TypeVar NewType': 'Type hints are skipped, so delete this line.',
  wraps: 'Delete it: it changes no result.',
  cmp_to_key: 'Give key= a function that returns a number, a string or a tuple.',
  type: 'Use isinstance(x, str) and its like.',
  'bytes bytearray': 'Use a list of numbers.',
  'hash id': 'For a number that stands for a word, use int(x, 2).',
  slice: 'Write the slice in square brackets, as in x[1:3].',
  'eval exec compile': 'Write the code itself.',
  xrange: 'Use range.',
  Λ: 'Write Lambda.',
  Θ: 'Write Theta.',
  'true TRUE': 'Write True.',
  'false FALSE': 'Write False.',
  'null none': 'Write None.',
});

export const adviceOnName = (name: string): string | undefined => ON_NAMES.get(name);

/** Whether one letter added, dropped or changed, or two swapped, could turn one name into the other. */
function isTypoOf(typed: string, name: string): boolean {
  const shortened = (text: string): string[] =>
    [...text, ''].map((_, i) => (text.slice(0, i) + text.slice(i + 1)).toLowerCase());
  return typed.length > 3 && shortened(typed).some((part) => shortened(name).includes(part));
}

export function unknownName(name: string): string {
  const advice = adviceOnName(name);
  if (advice) return `A formula cannot use ${name}. ${advice}`;
  const start = `There is no name ${quote(name)}.`;
  if (isNameIn(MODULES, name)) return `${start} Put this line first: import ${name}`;
  const [module] = Object.entries(MODULES).find(([, members]) => isNameIn(members, name)) ?? [];
  if (module) return `${start} Put this line first: from ${module} import ${name}`;
  if (name === 'u')
    return `${start} Only swaps is given the label u. Pass it to other functions as an argument.`;
  const meant = Object.keys(FUNCTIONS).find((known) => isTypoOf(name, known));
  return `${start} ${meant ? `Did you mean ${meant}?` : 'Assign it or define it first, or check its spelling.'}`;
}

/** By the name of Lezer's node, or by an operator's text. */
const ON_SYNTAX = byName({
  '/ /=': `${WHOLE} Divide with //, which rounds down. To round up, write -(-a // b).`,
  '@ @=': 'A formula has no matrices. Multiply with sum(a * b for a, b in zip(row, column)).',
  '<>': 'Write != in place of <>.',
  '**': 'A formula cannot unpack a dict with **. Name each argument, or join two dicts with |.',
  '*': 'A * can unpack only within a list, a tuple, a set or a call. For a list, write [*x].',
  '...': 'A formula cannot use “...” as a value. Write the value.',
  'YieldStatement YieldExpression':
    'A formula cannot use yield. Append the items to a list and return that, or write a generator expression.',
  TryStatement: 'A formula cannot use try. Test for the case first, with if.',
  ClassDefinition: 'A formula cannot define a class. Write its methods as functions.',
  WithStatement: 'A formula cannot use with. Write the lines without it.',
  MatchStatement: 'A formula cannot use match. Use if and elif.',
  ScopeStatement:
    'A formula cannot use global or nonlocal. Pass the value in as an argument, and return the new one.',
  'NamedExpression :=': 'A formula cannot use :=. Assign the value on a line of its own.',
  'async AwaitExpression': 'A formula cannot use async or await. Delete the word.',
  PrintStatement: unknownName('print'),
});

export const adviceOnSyntax = (node: string, text: string): string =>
  ON_SYNTAX.get(node) ??
  ON_SYNTAX.get(text) ??
  `A formula cannot use ${quote(text)} here. Look for a missing bracket or operator.`;
