import { defineConfig } from 'vite';

/** The command and the library. The page has vite.config.ts. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    outDir: 'lib',
    target: 'node20',
    rolldownOptions: {
      input: { index: 'src/index.ts', cli: 'src/cli/main.ts' },
      // The generator is half as fast if its constant tables are turned into `var`s.
      output: { chunkFileNames: '[name]-[hash].js', topLevelVar: false },
    },
  },
});
