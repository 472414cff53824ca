import { Linter } from 'eslint';
import { resolve } from 'node:path';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import floorPlan from '../../scripts/floor-plan.js';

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
