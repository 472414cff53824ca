import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/find-browser.js';

const PORT = Number(process.env.TEST_PORT ?? 4319);

export default defineConfig({
  testDir: 'test/e2e',
  testMatch: '*.spec.js',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  reporter: 'dot',
  use: {
    // A sub-path, so that every test also shows that the site does not depend on its address.
    baseURL: `http://127.0.0.1:${PORT}/some/where/`,
    actionTimeout: 10_000,
    viewport: { width: 1366, height: 650 },
    permissions: ['clipboard-read', 'clipboard-write'],
    // With no GPU, Chromium would emulate one, at several times the cost of plain software drawing.
    launchOptions: launchOptions('--disable-gpu'),
  },
  webServer: {
    command: `vite preview --host 127.0.0.1 --port ${PORT} --strictPort --base /some/where/`,
    url: `http://127.0.0.1:${PORT}/some/where/`,
  },
});
