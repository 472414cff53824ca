import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import floorPlan from './scripts/floor-plan.js';
import noImportCircles from './scripts/no-import-circles.js';

/** Lets a folder of src import only the named packages. */
function packagesOf(folder, packages) {
  const regex = `^(?!${['\\.', ...packages].join('|')})`;
  const message = `src/${folder} may import these packages: ${packages.join(', ') || 'none'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
}

/** Forbids `tab === 'tree'` and the like. */
const NO_TAB_NAMES = {
  selector:
    'BinaryExpression[right.type=Literal]:matches([left.name=tab], [left.property.name=tab])',
  message: 'Ask TABS[tab] for a fact instead. Add one to src/state/tabs.ts if none fits.',
};

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results']),
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'Identifier[name=/^(rm|cp)Sync$/]',
          message:
            'On Windows, Node 24 mishandles non-ASCII names here. Use unlinkSync, or node:fs/promises.',
        },
      ],
    },
  },
  { files: ['*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      local: { rules: { 'floor-plan': floorPlan, 'no-import-circles': noImportCircles } },
    },
    rules: {
      complexity: ['error', 15],
      'local/floor-plan': 'error',
      'local/no-import-circles': 'error',
      // A plain import of a type would pull its module into the first picture's script.
      '@typescript-eslint/consistent-type-imports': [
        'error',
        { fixStyle: 'inline-type-imports', disallowTypeAnnotations: false },
      ],
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/views/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/views/**'],
    ignores: ['src/views/ui/lazy-view.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression[callee.name=lazy]',
          message: 'Use lazyView, which can try again.',
        },
        {
          selector: 'MemberExpression[property.name=setState][object.type!=ThisExpression]',
          message: 'Only src/state writes to a store. Call an action named for what the user did.',
        },
        NO_TAB_NAMES,
      ],
    },
  },
  { files: ['src/state/**'], rules: { 'no-restricted-syntax': ['error', NO_TAB_NAMES] } },
  {
    files: ['src/core/**', 'src/layout/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'process', 'Buffer'],
    },
  },
  packagesOf('core', ['papaparse', '@lezer/']),
  packagesOf('layout', ['d3']),
  packagesOf('loading', []),
  packagesOf('worker', ['comlink']),
  packagesOf('state', ['zustand', 'comlink']),
  packagesOf('views', ['react', 'd3', 'lucide-react', 'gifenc', 'diff', '@codemirror/', '@lezer/']),
  packagesOf('cli', ['node:', 'commander']),
);
