import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../../.ci/find-browser.js';

export async function serveBuiltPage() {
  const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  return { address: server.resolvedUrls.local[0], close: () => server.close() };
}

/** Serves the production build, and gives `use` a browser and the page's address. */
export async function withBuiltPage(use) {
  const site = await serveBuiltPage();
  const browser = await chromium.launch(launchOptions());
  try {
    return await use(browser, site.address);
  } finally {
    await browser.close();
    await site.close();
  }
}
