import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Relative addresses let the built site live under any sub-path.
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  test: { include: ['test/**/*.test.js'], testTimeout: 120_000 },
});
