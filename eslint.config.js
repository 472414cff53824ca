import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import noImportCircles from './.ci/no-import-circles.js';

const LAYERS = ['core', 'layout', 'worker', 'state', 'views', 'cli'];

/** Each folder of src/core may import only from those before it. */
const CORE =
  'words text registers rules settings generate joining recognise edits walk tree-files measures export family read check'.split(
    ' ',
  );

/** Lets a folder of src/ import only the named layers and packages. */
function layer(name, layers, packages, folder = name, more = []) {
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
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [...patterns, ...more] }] },
  };
}

function coreFolder(name, place) {
  const allowed = CORE.slice(0, place);
  const regex = `^(\\.\\./)+(${CORE.slice(place + 1).join('|')})/`;
  const message = `core/${name} may import from: ${allowed.join(', ') || 'nowhere'}.`;
  return layer('core', [], [], `core/${name}`, [{ regex, message }]);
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
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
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
  ...CORE.map(coreFolder),
  layer('layout', ['core'], ['d3']),
  layer('worker', ['core', 'layout'], ['comlink']),
  layer('state', ['core', 'layout', 'worker'], ['zustand', 'comlink']),
  layer('views', ['core', 'layout', 'worker', 'state'], ['react', 'd3', 'lucide-react']),
  layer('cli', ['core'], ['node:', 'commander']),
);
