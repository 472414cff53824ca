/** The type of an expression, where it is plain from the text. Undefined means that it is not. */

import type { Expression, ExpressionOf } from './syntax.ts';

export interface Known {
  type: 'number' | 'string' | 'list' | 'tuple' | 'set' | 'range';
  /** The type that all of its items have. */
  item?: Known;
}

/** Every variable in scope. */
export type Variables = Map<string, Known | undefined>;

export const NUMBER: Known = { type: 'number' };
export const STRING: Known = { type: 'string' };

export const typeOfItem = (known?: Known): Known | undefined =>
  known?.type === 'string' ? STRING : known?.item;

/** What each built-in function gives, from the type of its first argument. */
const RESULTS: [names: RegExp, result: (first?: Known) => Known | undefined][] = [
  [
    /^(ones|zeros|len|int|abs|ord|gcd|lcm|comb|factorial|necklace|conecklace|any|all)$/,
    () => NUMBER,
  ],
  [/^(str|bin|format)$/, () => STRING],
  [/^(complement|rotate|Lambda|Theta)$/, (first) => first],
  [/^(rotations|cycle)$/, (first) => ({ type: 'list', item: first })],
  [/^(list|sorted)$/, (first) => ({ type: 'list', item: typeOfItem(first) })],
  [/^tuple$/, (first) => ({ type: 'tuple', item: typeOfItem(first) })],
  [/^runs$/, () => ({ type: 'list', item: NUMBER })],
  [/^range$/, () => ({ type: 'range', item: NUMBER })],
];

function typeOfCall(
  { callee, args }: ExpressionOf<'call'>,
  variables: Variables,
): Known | undefined {
  if (callee.kind === 'attribute') {
    if (typeOfValue(callee.of, variables) === undefined) return undefined;
    if (/^(count|r?find|r?index)$/.test(callee.name)) return NUMBER;
    return /^(join|[lr]?strip|replace|zfill)$/.test(callee.name) ? STRING : undefined;
  }
  if (callee.kind !== 'name' || variables.has(callee.name)) return undefined;
  const result = RESULTS.find(([names]) => names.test(callee.name))?.[1];
  return result?.(args[0] && typeOfValue(args[0], variables));
}

const shared = ([first, ...others]: (Known | undefined)[]): Known | undefined =>
  first && others.every((other) => other?.type === first.type) ? { type: first.type } : undefined;

function typeOfCollection(
  { type, items }: ExpressionOf<'collection'>,
  variables: Variables,
): Known | undefined {
  if (type === 'dict') return undefined;
  return { type, item: shared(items.map((item) => typeOfValue(item, variables))) };
}

export function typeOfValue(node: Expression, variables: Variables): Known | undefined {
  switch (node.kind) {
    case 'constant':
      return node.value === null ? undefined : typeof node.value === 'string' ? STRING : NUMBER;
    case 'name':
      return variables.get(node.name);
    case 'collection':
      return typeOfCollection(node, variables);
    case 'index':
      return typeOfItem(typeOfValue(node.of, variables));
    case 'slice':
      return typeOfValue(node.of, variables);
    case 'binary':
      return shared([node.left, node.right].map((side) => typeOfValue(side, variables)));
    case 'call':
      return typeOfCall(node, variables);
    case 'f-string':
      return STRING;
    default:
      return undefined;
  }
}
