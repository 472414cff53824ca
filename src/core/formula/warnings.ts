/** Finds code that Python runs without complaint, but that cannot be what was meant, such as `u[0] == 0`. */

import { Fault } from './fault.ts';
import type { Program } from './program.ts';
import {
  allNodesOf,
  childrenOf,
  localsOf,
  namesSetIn,
  statementsIn,
  targetsOf,
  type ExpressionOf,
  type Node,
  type Statement,
} from './syntax.ts';
import {
  NUMBER,
  STRING,
  typeOfItem,
  typeOfValue,
  type Known,
  type Variables,
} from './known-types.ts';

const ADVICE: Record<string, string> = {
  'number string':
    "In a string such as u the bits are '0' and '1', in quotes. In a list they are 0 and 1.",
  'list string': "Write both as strings or both as lists. ''.join(map(str, bits)) converts a list.",
  'list tuple': 'Convert one of them, with list( ) or tuple( ).',
};

function warnOfComparison(node: ExpressionOf<'compare'>, variables: Variables): Fault[] {
  const types = node.operands.map((operand) => typeOfValue(operand, variables));
  return node.operators.flatMap((operator, i) => {
    const isSearch = operator.endsWith('in');
    // A number sought in a string is a fault, which says so itself.
    if (isSearch ? types[i + 1]?.type === 'string' : !/^[=!]=$/.test(operator)) return [];
    const [left, right] = [
      types[i]?.type,
      (isSearch ? typeOfItem(types[i + 1]) : types[i + 1])?.type,
    ];
    if (!left || !right || left === right) return [];
    const verdict = operator === '==' || operator === 'in' ? 'never' : 'always';
    const advice = ADVICE[[left, right].sort().join(' ')] ?? 'Compare two values of one type.';
    return [
      new Fault(
        `This is ${verdict} true, because a ${left} never equals a ${right}. ${advice}`,
        node,
      ),
    ];
  });
}

/** Whether the code changes any list. If so, a list's items may be of any type. */
const changesLists = (block: Statement[]): boolean =>
  block
    .flatMap(allNodesOf)
    .some(
      (node) =>
        (node.kind === 'attribute' && /^(append|extend|insert)/.test(node.name)) ||
        ('targets' in node && node.targets.some(({ kind }) => kind !== 'name')),
    );

/** Adds a block's variables. Only one that is set in a single place gets a type. */
function learnVariables(block: Statement[], variables: Variables, areListsChanged: boolean): void {
  const names = namesSetIn(block);
  const parameters = new Set(variables.keys());
  for (const name of names) variables.set(name, undefined);
  for (const statement of statementsIn(block)) {
    const [target] = targetsOf(statement);
    if (target?.kind !== 'name' || names.indexOf(target.name) !== names.lastIndexOf(target.name))
      continue;
    if (parameters.has(target.name)) continue;
    const known = typeSetBy(statement, variables);
    variables.set(
      target.name,
      areListsChanged && known?.type === 'list' ? { type: 'list' } : known,
    );
  }
}

function typeSetBy(statement: Statement, variables: Variables): Known | undefined {
  if (statement.kind === 'for') return typeOfItem(typeOfValue(statement.items, variables));
  return statement.kind === 'assign' ? typeOfValue(statement.value, variables) : undefined;
}

function warnOfFixedOrder({ topLevel }: Program): Fault[] {
  return topLevel
    .filter((statement) => statement.kind === 'assign' && statement.value.kind === 'constant')
    .filter((statement) => namesSetIn([statement]).includes('n'))
    .map(
      (statement) =>
        new Fault(
          'This line fixes n, so the rule ignores the order that you choose. Delete it.',
          statement,
        ),
    );
}

export function findWarnings(program: Program): Fault[] {
  const areListsChanged = changesLists(program.topLevel);
  const word: Known = program.form === 'next_bit' ? { type: 'list', item: NUMBER } : STRING;

  function variablesIn(
    node: ExpressionOf<'function' | 'comprehension'>,
    outer: Variables,
  ): Variables {
    const variables = new Map(outer);
    if (node.kind === 'comprehension') {
      for (const name of localsOf(node)) variables.set(name, undefined);
      for (const [i, { target, items }] of node.loops.entries())
        if (target.kind === 'name')
          variables.set(target.name, typeOfItem(typeOfValue(items, i === 0 ? outer : variables)));
      return variables;
    }
    for (const [i, { name, isOptional }] of node.signature.parameters.entries())
      variables.set(
        name,
        node !== program.rule || isOptional ? undefined : i === 0 ? word : NUMBER,
      );
    learnVariables(node.body, variables, areListsChanged);
    return variables;
  }

  function visit(node: Node, outer: Variables): Fault[] {
    const isScope = node.kind === 'function' || node.kind === 'comprehension';
    const variables = isScope ? variablesIn(node, outer) : outer;
    const own = node.kind === 'compare' ? warnOfComparison(node, variables) : [];
    return [...own, ...childrenOf(node).flatMap((child) => visit(child, variables))];
  }

  const given: Variables = new Map([
    ['n', NUMBER],
    ['k', NUMBER],
  ]);
  learnVariables(program.topLevel, given, areListsChanged);
  return [...warnOfFixedOrder(program), ...program.topLevel.flatMap((node) => visit(node, given))];
}
