import type { SyntaxNode } from '@lezer/common';
import { adviceOnName } from '../advice.ts';
import { Fault, type TextSpan } from '../fault.ts';
import type { Statement } from '../syntax.ts';
import { isNameIn, MODULES } from '../vocabulary.ts';
import { itemsIn, partsOf, spanning, splitAt, textOf, type FormulaSource } from './source.ts';

/** These serve only type hints, which a formula leaves out. */
const FOR_HINTS = /^(typing|typing_extensions|__future__|collections\.abc)$/;

const joined = (source: FormulaSource, parts: SyntaxNode[]): string =>
  parts.map((part) => textOf(source, part)).join('');

function membersOf(module: string, at: TextSpan): string[] {
  if (isNameIn(MODULES, module)) return Object.keys(MODULES[module]);
  const allowed = `It can import ${Object.keys(MODULES).join(', ')}.`;
  throw new Fault(`A formula cannot import ${module}. ${adviceOnName(module) ?? allowed}`, at);
}

const binding = (name: string, at: TextSpan, module: string, member?: string): Statement => ({
  kind: 'assign',
  value: { kind: 'import', module, member, ...at },
  targets: [{ kind: 'name', name, ...at }],
  isDef: true,
  ...at,
});

/** An import is an assignment to each name that it brings. */
export function readImport(source: FormulaSource, node: SyntaxNode): Statement[] {
  const [before, after] = splitAt(partsOf(node), 'import');
  const from = before.length > 0 ? joined(source, before.slice(1)) : undefined;
  return itemsIn(after.filter(({ name }) => !/^[()]$/.test(name))).flatMap((item) => {
    const [name, alias = name] = splitAt(item, 'as').map((parts) => joined(source, parts));
    const [module, at] = [from ?? name, spanning(item[0], item.at(-1))];
    if (FOR_HINTS.test(module)) return [];
    const members = membersOf(module, node);
    if (name === '*') return members.map((member) => binding(member, at, module, member));
    return [binding(alias, at, module, from && name)];
  });
}
