import { readFileSync } from 'node:fs';
import { build } from 'vite';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

/** The packages in a build, as its source maps and its assets name them. */
async function packagesIn({ input, ...config }) {
  const options = { write: false, sourcemap: true, ...(input && { rolldownOptions: { input } }) };
  const { output } = await build({ ...config, logLevel: 'silent', build: options });
  const paths = output.flatMap(({ map, originalFileNames = [] }) => [
    ...(map?.sources ?? []),
    ...originalFileNames,
  ]);
  return [...new Set(paths.join('\n').match(/(?<=node_modules\/)(@[^/]+\/)?[^/\n]+(?=\/)/g))];
}

test.each([
  ['the page', 'dist/licenses.md', {}, 'katex'],
  ['the worker', 'dist/licenses.md', { input: 'src/worker/full-worker.ts' }, 'papaparse'],
  [
    'the command',
    'lib/licenses.md',
    { configFile: 'vite.node.config.ts', mode: 'cli' },
    'commander',
  ],
  ['the library', 'lib/licenses-library.md', { configFile: 'vite.node.config.ts' }, 'papaparse'],
])('every package in %s has its notice in %s', async (_, file, config, sample) => {
  const packages = await packagesIn(config);
  expect(packages).toContain(sample);
  const notices = read(file).split(/^## /m);
  for (const name of packages)
    expect(
      notices.find((notice) => notice.startsWith(`${name} `)),
      name,
    ).toMatch(/copyright/i);
});

test('the font from KaTeX has the Open Font License', () => {
  expect(read('dist/licenses.md')).toMatch(
    /Reserved Font Name KaTeX_SansSerif\.\s+This Font Software.*Open Font License/,
  );
});
