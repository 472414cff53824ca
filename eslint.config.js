import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const LAYERS = ['core', 'layout', 'worker', 'state', 'views', 'cli'];

/** Lets a folder of src/ import only the named layers and packages. */
function layer(name, layers, packages) {
  const barred = LAYERS.filter((other) => other !== name && !layers.includes(other));
  const allowed = ['\\.', ...packages].join('|');
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `src/${name} may import these layers: ${layers.join(', ') || 'none'}.`,
    },
    {
      regex: `^(?!${allowed})`,
      message: `src/${name} may import these packages: ${packages.join(', ') || 'none'}.`,
    },
  ];
  return { files: [`src/${name}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results']),
  js.configs.recommended,
  {
    files: ['**/*.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  { files: ['*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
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
    ignores: ['src/views/shared/lazy-view.tsx'],
    rules: {
      'no-restricted-syntax': [
        'error',
        { selector: 'CallExpression[callee.name=lazy]', message: 'lazyView can try again.' },
      ],
    },
  },
  {
    files: ['src/core/**', 'src/layout/**'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'process', 'Buffer'],
    },
  },
  layer('core', [], []),
  layer('layout', ['core'], ['d3']),
  layer('worker', ['core', 'layout'], ['comlink']),
  layer('state', ['core', 'layout', 'worker'], ['zustand', 'comlink']),
  layer('views', ['core', 'layout', 'worker', 'state'], ['react', 'd3', 'lucide-react']),
  layer('cli', ['core'], ['node:', 'commander']),
);
