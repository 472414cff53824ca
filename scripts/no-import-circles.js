// An ESLint rule against circular imports. Unlike the usual plugins it counts imports of types, which tangle a
// design as well.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

const IMPORT = /^(?:import|export)\b[^;']*'(\.[^']*\.tsx?)';/gm;

function importsOf(file) {
  if (!existsSync(file)) return [];
  return [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, path]) =>
    resolve(dirname(file), path),
  );
}

/** A chain of imports from one file to another, if there is one. */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const next of importsOf(from)) {
    const rest = chain(next, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

export default {
  create(context) {
    const seen = new Set();
    return {
      ImportDeclaration(node) {
        if (!node.source.value.startsWith('.')) return;
        const circle = chain(
          resolve(dirname(context.filename), node.source.value),
          context.filename,
          seen,
        );
        if (circle)
          context.report({
            node,
            message: `This closes a circle: ${circle.map((file) => basename(file)).join(' → ')}.`,
          });
      },
    };
  },
};
