/** From a text to its statements. Lezer parses the Python, and the other files here read Lezer's tree. */

import type { SyntaxNode, Tree } from '@lezer/common';
import { parser } from '@lezer/python';
import { quote } from '../../text/input-error.ts';
import { Fault } from '../fault.ts';
import type { Statement } from '../syntax.ts';
import { checkCharacters } from './characters.ts';
import { checkClosed } from './literals.ts';
import { partsOf, textOf, tooDeep, type FormulaSource } from './source.ts';
import { readBlock, withoutMain } from './statements.ts';

/** What comes with code from another language or from a document. */
const FOREIGN: [RegExp, string][] = [
  [/&&/, 'Write “and” in place of &&.'],
  [/\|\|/, 'Write “or” in place of ||.'],
  [/[=!]==/, 'Compare with == or !=.'],
  [/!(?!=)/, 'Write “not” in place of !.'],
  [/\+\+|--/, 'Write x += 1 or x -= 1.'],
  [/\belse\s+if\b/, 'Write elif in place of “else if”.'],
  [/\?/, 'Write a choice as: a if condition else b'],
  [/^\s*\d+[.:]?\s+[A-Za-z#]/, 'Delete the line numbers.'],
  [/^\s*>>>/, 'Delete the >>> at the start of each line.'],
  [/^\s*```/, 'Delete the lines with ```.'],
];

/** By the name of the node that the error is in. */
function adviceWithin({ name, parent }: SyntaxNode): string {
  if (name === 'Body') return adviceWithin(parent!);
  if (name === 'ForStatement')
    return 'A loop is written as “for x in items:”, and then an indented line.';
  if (name === 'FunctionDefinition')
    return 'A function is written as “def name(x):”, and then an indented line.';
  if (name.endsWith('String')) return 'Close the string with the quote that opened it.';
  if (name !== 'IfStatement' && name !== 'WhileStatement')
    return 'Look for a missing value, bracket, quote or operator.';
  return `${name === 'IfStatement' ? 'An if' : 'A while'} needs a condition, a colon, and then an indented line. To compare, write ==.`;
}

function syntaxFault(source: FormulaSource, error: SyntaxNode): Fault {
  const [before, after] = [source.text.slice(0, error.from), source.text.slice(error.from)];
  const [rest] = after.split('\n');
  if (error.parent?.name === 'Body' && /:[ \t]*(#.*)?\n\s*$/.test(before) && rest.trim() !== '')
    return new Fault('Indent this line further than the line with the colon above it.', error);
  const code = (before.split('\n').at(-1)! + rest).replace(/'.*?'|".*?"|#.*/g, '');
  const advice =
    FOREIGN.find(([form]) => form.test(code))?.[1] ?? adviceWithin(error.parent ?? error);
  const isAtEnd = rest.trim() === '' || textOf(source, error).startsWith('\n');
  const what = isAtEnd ? 'The line ends too soon.' : `Python cannot read ${quote(rest)} here.`;
  return new Fault(`${what} ${advice}`, error);
}

/** Lezer gives up on a tree some 700 levels deep, and reports that as a syntax error. */
const LEZER_DEPTH = 500;

function checkSyntax(source: FormulaSource, tree: Tree): void {
  let depth = 0;
  let deepest = 0;
  tree.iterate({
    enter({ type, node }) {
      deepest = Math.max(deepest, ++depth);
      if (type.isError) throw deepest > LEZER_DEPTH ? tooDeep(node) : syntaxFault(source, node);
    },
    leave({ name, node }) {
      depth--;
      if (name === 'String' || name === 'FormatString') checkClosed(source, node);
    },
  });
}

/** Throws a Fault for anything that is not Python, or is outside the subset. */
export function parseStatements(text: string): Statement[] {
  checkCharacters(text);
  const source = { text, depth: 0 };
  const tree = parser.parse(text);
  checkSyntax(source, tree);
  return readBlock(source, withoutMain(source, partsOf(tree.topNode)));
}
