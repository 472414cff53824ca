/** Finds the function that a text's rule is in. A text that is only a function's body gets a function around it. */

import { unknownName } from './advice.ts';
import { Fault, type Fix } from './fault.ts';
import { parseStatements } from './parse/parse.ts';
import {
  allNodesOf,
  localsOf,
  namesSetIn,
  statementsIn,
  type ExpressionOf,
  type Node,
  type Statement,
} from './syntax.ts';
import { readSignature } from './values/signature.ts';

/** `swaps(u)` says whether a label is swapped. `next_bit(c)` is a successor rule. */
const RULE_NAMES = ['swaps', 'next_bit'] as const;

export type FunctionNode = ExpressionOf<'function'>;

export interface Program {
  topLevel: Statement[];
  form: (typeof RULE_NAMES)[number] | 'body';
  /** The variable that holds the rule once the top level has run. */
  ruleName: string;
  /** Undefined if the rule is not written out, as in `swaps = necklace`. */
  rule?: FunctionNode;
  /** Every variable that the text assigns or has as a parameter, in any scope. */
  variables: Set<string>;
}

function variablesIn(block: Statement[]): Set<string> {
  const scopes = block
    .flatMap(allNodesOf)
    .filter((node) => node.kind === 'function' || node.kind === 'comprehension');
  return new Set([...namesSetIn(block), ...scopes.flatMap(localsOf)]);
}

/** No text can use this name, so the body cannot call itself. */
const BODY_NAME = 'the formula';

function aroundBody(body: Statement[], text: string): Program {
  const span = { from: 0, to: text.length };
  const signature = readSignature('swaps', '(u, n, k)');
  const rule: FunctionNode = {
    kind: 'function',
    signature,
    defaults: [undefined, undefined, undefined],
    body,
    ...span,
  };
  const targets = [{ kind: 'name' as const, name: BODY_NAME, ...span }];
  return {
    topLevel: [{ kind: 'assign', value: rule, targets, ...span }],
    form: 'body',
    variables: variablesIn(body),
    ruleName: BODY_NAME,
    rule,
  };
}

/** The function under any decorators. */
function functionIn(node: Node): FunctionNode | undefined {
  if (node.kind === 'function') return node;
  return node.kind === 'call' && node.args.length === 1 ? functionIn(node.args[0]) : undefined;
}

interface Definition {
  name: string;
  statement: Statement;
  node: FunctionNode;
  isDef: boolean;
}

/** The functions that a block gives names to, with `def` or `lambda`. */
function definitionsIn(block: Statement[]): Definition[] {
  return statementsIn(block).flatMap((statement) => {
    if (statement.kind !== 'assign') return [];
    const [[target], node] = [statement.targets, functionIn(statement.value)];
    if (!node || target.kind !== 'name') return [];
    return [{ name: target.name, statement, node, isDef: statement.isDef === true }];
  });
}

/** Every place where the text has this name. */
const mentionsOf = (nodes: Node[], name: string): Node[] =>
  nodes.flatMap(allNodesOf).filter((node) => node.kind === 'name' && node.name === name);

const replaced = (text: string, nodes: Node[], replacementOf: (node: Node) => string): string =>
  nodes
    .toSorted((a, b) => b.from - a.from)
    .reduce(
      (done, node) => done.slice(0, node.from) + replacementOf(node) + done.slice(node.to),
      text,
    );

const renamed = (text: string, block: Statement[], old: string, name: string): Fix => ({
  label: `Rename ${old} to ${name}`,
  text: replaced(text, mentionsOf(block, old), () => name),
});

/** The parameters that have no default, other than n and k, which the interpreter fills in. */
export const neededParameters = ({ signature }: Pick<FunctionNode, 'signature'>): string[] =>
  signature.parameters
    .filter(
      ({ name, stars, isOptional }, i) =>
        !isOptional && !stars && (i === 0 || !/^[nk]$/.test(name)),
    )
    .map(({ name }) => name);

/** A function of one of these makes a whole sequence, and is no rule. */
const SIZE_NAME = /^([nkN]|order|size|length|degree|span)$/;

/** The likeliest rule is the last function of one word that no other such function calls. */
function misnamed(text: string, block: Statement[], definitions: Definition[]): Fault {
  const fitting = definitions.filter(({ node }) => {
    const needed = neededParameters(node);
    return needed.length === 1 && !SIZE_NAME.test(needed[0]);
  });
  const isHelper = ({ name }: Definition): boolean =>
    fitting.some((other) => other.name !== name && mentionsOf([other.node], name).length > 0);
  const likeliest = fitting.findLast((definition) => !isHelper(definition));
  if (!likeliest)
    return new Fault(
      'No function here is a rule, which takes one word and decides one step. Add “def swaps(u):”, which says whether the label u is swapped, or “def next_bit(c):”, which gives the bit after the state c.',
      definitions.at(-1)!.statement,
    );
  const { name, statement } = likeliest;
  return new Fault(
    `Rename ${name} to swaps if it says whether a label is swapped, or to next_bit if it gives the bit after a state.`,
    statement,
    RULE_NAMES.map((ruleName) => renamed(text, block, name, ruleName)),
  );
}

/** Pasted code often prints. Deleting such a line could leave a block empty, so an indented one becomes `pass`. */
function refusePrints(text: string, block: Statement[]): void {
  const prints = block
    .flatMap(allNodesOf)
    .filter(
      (node) => node.kind === 'evaluate' && /^print\s*\(/.test(text.slice(node.from, node.to)),
    );
  if (prints.length === 0 || variablesIn(block).has('print')) return;
  const isWholeLine = ({ from, to }: Node): boolean =>
    !/[^\n]/.test(text.charAt(from - 1) + text.charAt(to));
  const fixed = replaced(text, prints, (node) => (isWholeLine(node) ? '' : 'pass'));
  throw new Fault(unknownName('print'), prints[0], [{ label: 'Remove every print', text: fixed }]);
}

export function readProgram(text: string): Program {
  const block = parseStatements(text);
  refusePrints(text, block);
  const definitions = definitionsIn(block);
  const returned = statementsIn(block).find(({ kind }) => kind === 'return');
  // In a body, `swaps = …` is an ordinary variable.
  const defined = returned
    ? definitions.filter(({ isDef }) => isDef).map(({ name }) => name)
    : namesSetIn(block);
  const [form, other] = RULE_NAMES.filter((name) => defined.includes(name));
  const ruleCalled = (name: string): Definition | undefined =>
    definitions.findLast((it) => it.name === name);
  if (other)
    throw new Fault(
      'This defines both swaps and next_bit. Rename the one that is not the rule.',
      ruleCalled(other)?.statement,
    );
  if (form && returned)
    throw new Fault(`This return is outside ${form}. Indent it, or delete it.`, returned);
  if (form)
    return {
      topLevel: block,
      form,
      ruleName: form,
      rule: ruleCalled(form)?.node,
      variables: variablesIn(block),
    };
  if (returned) return aroundBody(block, text);
  if (definitions.length > 0) throw misnamed(text, block, definitions);
  throw new Fault(
    'The formula never returns. End it with a line such as: return necklace(u)',
    block.at(-1),
  );
}
