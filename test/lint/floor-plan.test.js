import { Linter } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import floorPlan from '../../.ci/floor-plan.js';

const config = {
  files: ['**/*.ts'],
  languageOptions: { parser: tseslint.parser },
  plugins: { local: { rules: { floorPlan } } },
  rules: { 'local/floorPlan': 'error' },
};
const lint = (file, code) =>
  new Linter().verify(code, config, resolve('src', file)).map(({ message }) => message);

test.each([
  ['views/panels/steps/a.ts', "import '../cycles/cycles.css'", 'Two panels'],
  ['views/pictures/tree/a.ts', "import type { A } from '../rings/b.ts'", 'Two pictures'],
  ['views/drawing/a.ts', "void import('../dialogs/save/b.tsx')", 'comes after it'],
  ['views/ui/a.ts', "export { a } from '../../core/words/bits.ts'", 'no sequences'],
  ['views/pictures/tree/a.ts', "type A = import('../../../state/view.ts').Tab", 'as an argument'],
  ['views/shared/a.ts', "import '../ui/b.ts'", 'has no place'],
  ['core/joining/a.ts', "import '../edits/b.ts'", 'comes after it'],
  ['state/actions/a.ts', "import '../../views/ui/b.ts'", 'state may not import views'],
])('%s may not %s', (file, code, reason) => {
  expect(lint(file, code)).toEqual([expect.stringContaining(reason)]);
});

test('a panel may import its own folder, and those before it', () => {
  const code = "import './b.ts'; import '../../dialogs/save/c.ts'; import '../../../state/view.ts'";
  expect(lint('views/panels/steps/a.ts', code)).toEqual([]);
});

test('no two things that the page exports share a name', () => {
  const EXPORT = /^export (?:default |async )?(?:function\*?|const|class|interface|type) (\w+)/gm;
  const names = readdirSync('src', { recursive: true })
    .filter((file) => /^(core|layout|worker|state|views)\b.*\.tsx?$/.test(file))
    .map((file) => [...readFileSync(`src/${file}`, 'utf8').matchAll(EXPORT)])
    // A function's overloads are one thing.
    .flatMap((matches) => [...new Set(matches.map(([, name]) => name))]);
  expect(names).toContain('ringMarks');
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});
