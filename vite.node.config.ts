import { defineConfig } from 'vite';
import { licenceNotices } from './scripts/licence-notices.js';

const COMMAND_OUTPUT = {
  // Node starts one CommonJS bundle some 15 ms sooner than the same code as modules.
  format: 'cjs',
  entryFileNames: 'cli.cjs',
  chunkFileNames: 'cli-[name].cjs',
  // It also starts faster if the bundle is pure ASCII and has no comments. Identifiers and line breaks are kept, so
  // stack traces can still be read.
  comments: false,
  minify: { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } },
} as const;

/** Builds the library or, with `--mode cli`, the command. vite.config.ts builds the page. */
export default defineConfig(({ mode }) => {
  const isCommand = mode === 'cli';
  const output = isCommand ? COMMAND_OUTPUT : { entryFileNames: 'index.js' };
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
      rolldownOptions: { output: { ...output, topLevelVar: false } },
    },
  };
});
