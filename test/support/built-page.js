import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../../.ci/find-browser.js';

/** Serves the production build, and gives `use` a browser and the page's address. */
export async function withBuiltPage(use) {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  const browser = await chromium.launch(launchOptions());
  try {
    return await use(browser, server.resolvedUrls.local[0]);
  } finally {
    await browser.close();
    await server.close();
  }
}
