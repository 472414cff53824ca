import { defineConfig } from 'vite';
import { licenceNotices } from './scripts/licence-notices.js';

/** Builds the library or, with `--mode cli`, the command. vite.config.ts builds the page. */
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
    // Papaparse's default build imports a Node module, but the library must also run in browsers.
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
