/** The syntax tree of a formula. It can hold only the subset of Python that docs/formulas.md describes. */

import type { TextSpan } from './fault.ts';
import type { FunctionName, MethodName } from './vocabulary.ts';

export type Arithmetic = '+' | '-' | '*' | '//' | '%';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not in';

/** `for name in items`, and the `if` conditions that follow it. */
export interface ForClause {
  name: string;
  items: Expression;
  conditions: Expression[];
}

export type Expression = TextSpan &
  (
    | { kind: 'constant'; value: number | string | boolean }
    | { kind: 'name'; name: string }
    | { kind: 'list'; items: Expression[] }
    | { kind: 'not' | 'plus' | 'minus'; operand: Expression }
    | { kind: 'and' | 'or'; operands: Expression[] }
    | { kind: 'arithmetic'; operator: Arithmetic; left: Expression; right: Expression }
    | { kind: 'compare'; operators: Comparison[]; operands: Expression[] }
    | { kind: 'conditional'; condition: Expression; ifTrue: Expression; ifFalse: Expression }
    | { kind: 'index'; of: Expression; index: Expression }
    | { kind: 'slice'; of: Expression; bounds: (Expression | undefined)[] }
    | { kind: 'call'; name: FunctionName; args: Expression[]; keyword?: Expression }
    | { kind: 'method'; name: MethodName; of: Expression; args: Expression[] }
    | { kind: 'comprehension'; isLazy: boolean; item: Expression; loops: ForClause[] }
  );

export type ExpressionOf<Kind> = Expression & { kind: Kind };

/** The span of a branch is its `if …` or `elif …`, without the body. */
export type Branch = TextSpan & { condition: Expression; body: Statement[] };

export type Statement = TextSpan &
  (
    | { kind: 'assign'; name: string; value: Expression }
    | { kind: 'return'; value: Expression }
    | { kind: 'if'; branches: Branch[]; otherwise: Statement[] }
  );
