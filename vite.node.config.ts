import { defineConfig } from 'vite';
import { licenceNotices } from './scripts/licence-notices.js';

/** The library, or with `--mode cli` the command. The page has vite.config.ts. */
export default defineConfig(({ mode }) => {
  const isCommand = mode === 'cli';
  // Node starts one CommonJS bundle some 15 ms sooner than the same code as modules.
  const names = isCommand
    ? { format: 'cjs' as const, entryFileNames: 'cli.cjs', chunkFileNames: 'cli-[name].cjs' }
    : { entryFileNames: 'index.js' };
  return {
    publicDir: false,
    plugins: [licenceNotices(isCommand ? 'licenses.md' : 'licenses-library.md').write],
    ssr: { noExternal: true },
    // Its build for Node loads a Node module, and the library must also run in browsers.
    resolve: { alias: { papaparse: 'papaparse/papaparse.min.js' } },
    build: {
      ssr: isCommand ? 'src/cli/main.ts' : 'src/index.ts',
      outDir: 'lib',
      emptyOutDir: !isCommand,
      target: 'node20',
      // The generator is much slower if its constant tables are turned into `var`s.
      rolldownOptions: { output: { ...names, topLevelVar: false } },
    },
  };
});
