import type { SyntaxNode } from '@lezer/common';
import { Fault } from '../fault.ts';
import type { Expression, ExpressionOf } from '../syntax.ts';
import { signatureOf, type Parameter } from '../values/signature.ts';
import {
  itemsIn,
  partsOf,
  readName,
  textOf,
  type FormulaSource,
  type ReadExpression,
} from './source.ts';

/** Why Python would refuse this parameter after those before it, if it would. */
function faultIn({ name, stars, isOptional }: Parameter, before: Parameter[]): string | undefined {
  const isKeywordOnly = before.some((other) => other.stars !== '');
  if (before.some((other) => other.name === name))
    return `There are two parameters named ${name}. Rename one.`;
  if (before.at(-1)?.stars === '**' || (stars === '*' && isKeywordOnly))
    return 'Put the parameters in this order: plain ones, *args, keyword-only ones, **named.';
  if (!isOptional && stars === '' && !isKeywordOnly && before.some((other) => other.isOptional))
    return `Put ${name} before the parameters that have defaults, or give it a default.`;
  return undefined;
}

/** Reads the parameters of a `def` or a `lambda`. Type hints are left out. */
export function readParameters(
  source: FormulaSource,
  list: SyntaxNode | undefined,
  functionName: string,
  read: ReadExpression,
): Pick<ExpressionOf<'function'>, 'signature' | 'defaults'> {
  const parts = (list ? partsOf(list) : []).filter(({ name }) => !/^([()/]|TypeDef)$/.test(name));
  const parameters: Parameter[] = [];
  const defaults: (Expression | undefined)[] = [];
  const written = itemsIn(parts).filter(([first]) => textOf(source, first) !== '/');
  for (const item of written) {
    const stars = (/^\*+$/.exec(textOf(source, item[0]))?.[0] ?? '') as Parameter['stars'];
    const [name, , value] = item.slice(stars ? 1 : 0) as (SyntaxNode | undefined)[];
    const parameter = { name: name ? readName(source, name) : '', stars, isOptional: !!value };
    const fault = faultIn(parameter, parameters);
    if (fault) throw new Fault(fault, item[0]);
    parameters.push(parameter);
    if (name) defaults.push(value && read(source, value));
  }
  const call = parameters.map(
    ({ name, stars, isOptional }) => stars + name + (isOptional ? '=…' : ''),
  );
  return { signature: signatureOf(functionName, `(${call.join(', ')})`, parameters), defaults };
}
