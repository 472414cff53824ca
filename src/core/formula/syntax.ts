/** The syntax tree of a formula. It can hold only the subset of Python that docs/formulas.md describes. */

import type { TextSpan } from './fault.ts';
import type { Signature } from './values/signature.ts';

export const BINARY_OPERATORS = [
  '+',
  '-',
  '*',
  '//',
  '%',
  '**',
  '<<',
  '>>',
  '&',
  '|',
  '^',
] as const;

export type BinaryOperator = (typeof BINARY_OPERATORS)[number];
export type UnaryOperator = '+' | '-' | '~' | 'not';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in' | 'is' | 'is not';
export type CollectionType = 'list' | 'tuple' | 'set' | 'dict';
export type Constant = number | bigint | string | boolean | null;

/** `for target in items`, and the `if` conditions that follow it. */
export interface ForClause {
  target: Expression;
  items: Expression;
  conditions: Expression[];
}

/** An item of a dict, written or in a comprehension, is a tuple of its key and its value. */
export type Expression = TextSpan &
  (
    | { kind: 'constant'; value: Constant }
    | { kind: 'name'; name: string }
    | { kind: 'collection'; type: CollectionType; items: Expression[] }
    | { kind: 'starred'; value: Expression }
    | { kind: 'unary'; operator: UnaryOperator; operand: Expression }
    | { kind: 'and' | 'or'; operands: Expression[] }
    | { kind: 'binary'; operator: BinaryOperator; left: Expression; right: Expression }
    | { kind: 'compare'; operators: Comparison[]; operands: Expression[] }
    | { kind: 'conditional'; condition: Expression; ifTrue: Expression; ifFalse: Expression }
    | { kind: 'index'; of: Expression; index: Expression }
    | { kind: 'slice'; of: Expression; bounds: Expression[] }
    | { kind: 'attribute'; of: Expression; name: string }
    | { kind: 'call'; callee: Expression; args: Expression[]; keywords: [string, Expression][] }
    | {
        kind: 'comprehension';
        type: CollectionType | 'generator';
        loops: ForClause[];
        item: Expression;
      }
    | {
        kind: 'function';
        signature: Signature;
        defaults: (Expression | undefined)[];
        body: Statement[];
      }
    | { kind: 'f-string'; parts: Expression[] }
    | { kind: 'field'; value: Expression; conversion?: string; format: Expression }
    | { kind: 'import'; module: string; member?: string }
  );

export type ExpressionOf<Kind> = Expression & { kind: Kind };

/** The span of a branch is its `if …` or `elif …`, without the body. */
export type Branch = TextSpan & { condition: Expression; body: Statement[] };

/** `def` and `import` are assignments here. `header` is a loop's first line. */
export type Statement = TextSpan &
  (
    | { kind: 'assign'; value: Expression; targets: Expression[]; isDef?: boolean }
    | { kind: 'update'; target: Expression; operator: BinaryOperator; value: Expression }
    | { kind: 'return' | 'evaluate'; value: Expression }
    | { kind: 'delete'; target: ExpressionOf<'index' | 'slice'> }
    | { kind: 'break' | 'continue' }
    | { kind: 'raise'; what: string; message?: Expression }
    | { kind: 'if'; branches: Branch[]; otherwise: Statement[] }
    | {
        kind: 'while';
        header: TextSpan;
        condition: Expression;
        body: Statement[];
        otherwise: Statement[];
      }
    | {
        kind: 'for';
        header: TextSpan;
        target: Expression;
        items: Expression;
        body: Statement[];
        otherwise: Statement[];
      }
  );

export type StatementOf<Kind> = Statement & { kind: Kind };

export type Node = Expression | Statement;

function nodesIn(part: unknown): Node[] {
  if (typeof part !== 'object' || part === null) return [];
  return 'kind' in part ? [part as Node] : Object.values(part).flatMap(nodesIn);
}

export const childrenOf = (node: Node): Node[] => Object.values(node).flatMap(nodesIn);

/** The node and everything in it. */
export const allNodesOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(allNodesOf)];

/** A block's statements and those nested in them, but not those of its functions. */
export function statementsIn(block: Statement[]): Statement[] {
  return block.flatMap((statement) => {
    if (!('otherwise' in statement)) return [statement];
    const bodies =
      statement.kind === 'if' ? statement.branches.map(({ body }) => body) : [statement.body];
    return [statement, ...[...bodies, statement.otherwise].flatMap(statementsIn)];
  });
}

/** The names that assigning to this target sets: a, b and c for `a, (b, *c), d[0]`. */
export function namesSetBy(target: Expression): string[] {
  if (target.kind === 'name') return [target.name];
  if (target.kind === 'starred') return namesSetBy(target.value);
  return target.kind === 'collection' ? target.items.flatMap(namesSetBy) : [];
}

export function targetsOf(statement: Statement): Expression[] {
  if (statement.kind === 'assign') return statement.targets;
  return 'target' in statement ? [statement.target] : [];
}

export const namesSetIn = (block: Statement[]): string[] =>
  statementsIn(block).flatMap(targetsOf).flatMap(namesSetBy);

/** The variables of a function or a comprehension. A function's start with its parameters, in order. */
export function localsOf(node: ExpressionOf<'function' | 'comprehension'>): string[] {
  const names =
    node.kind === 'function'
      ? [...node.signature.parameters.map(({ name }) => name), ...namesSetIn(node.body)]
      : node.loops.flatMap(({ target }) => namesSetBy(target));
  return [...new Set(names)];
}
