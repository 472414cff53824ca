/** Whether a formula reads the parameter k, and not just a variable of its own that has the same name. */

import type { Program } from './program.ts';
import { childrenOf, localsOf, namesSetBy, type Node, type Statement } from './syntax.ts';

const isHiddenIn = (node: Node): boolean =>
  (node.kind === 'function' || node.kind === 'comprehension') && localsOf(node).includes('k');

function readsK(node: Node): boolean {
  if (node.kind === 'name') return node.name === 'k';
  if (node.kind === 'function' && isHiddenIn(node))
    return node.defaults.some((it) => it && readsK(it));
  if (node.kind === 'comprehension' && isHiddenIn(node)) return readsK(node.loops[0].items);
  return childrenOf(node).some(readsK);
}

/** Assigning to `a[k]` reads k, and assigning to `k` does not. */
function targetReadsK(target: Node): boolean {
  if (target.kind === 'name') return false;
  return target.kind === 'collection' || target.kind === 'starred'
    ? childrenOf(target).some(targetReadsK)
    : readsK(target);
}

/** What code does to the given k. "Gone" means that on every path k is overwritten, or the function has returned. */
type Fate = 'read' | 'gone' | 'untouched';

function fateIn(block: Statement[]): Fate {
  for (const statement of block) {
    const fate = fateOf(statement);
    if (fate !== 'untouched') return fate;
  }
  return 'untouched';
}

const readIf = (...causes: boolean[]): Fate | undefined =>
  causes.includes(true) ? 'read' : undefined;

const isReadIn = (block: Statement[]): boolean => fateIn(block) === 'read';

function fateOf(node: Statement): Fate {
  switch (node.kind) {
    case 'assign': {
      const isSet = node.targets.flatMap(namesSetBy).includes('k');
      return (
        readIf(readsK(node.value), node.targets.some(targetReadsK)) ??
        (isSet ? 'gone' : 'untouched')
      );
    }
    case 'if': {
      const fates = [...node.branches.map(({ body }) => body), node.otherwise].map(fateIn);
      const isTested = node.branches.some(({ condition }) => readsK(condition));
      return (
        readIf(isTested, fates.includes('read')) ??
        (fates.includes('untouched') ? 'untouched' : 'gone')
      );
    }
    case 'for': {
      const isReadInBody = !namesSetBy(node.target).includes('k') && isReadIn(node.body);
      return (
        readIf(
          readsK(node.items),
          targetReadsK(node.target),
          isReadInBody,
          isReadIn(node.otherwise),
        ) ?? 'untouched'
      );
    }
    case 'while':
      return (
        readIf(readsK(node.condition), isReadIn(node.body), isReadIn(node.otherwise)) ?? 'untouched'
      );
    default:
      return readIf(readsK(node)) ?? (node.kind === 'return' ? 'gone' : 'untouched');
  }
}

/** Where it cannot tell, it says yes. That costs only a family whose members are all the same. */
export function programUsesK({ topLevel, rule }: Program): boolean {
  const parameters = rule?.signature.parameters.slice(1) ?? [];
  const isPassed = parameters.some(({ name, isOptional }) => name === 'k' && !isOptional);
  return (isPassed && isReadIn(rule!.body)) || isReadIn(topLevel);
}
