import { launchOptions } from '../../scripts/find-browser.js';
import { expect, test } from './lab.js';

// Playwright hides scrollbars unless it is told not to.
test.use({
  launchOptions: { ...launchOptions('--disable-gpu'), ignoreDefaultArgs: ['--hide-scrollbars'] },
  viewport: { width: 1366, height: 400 },
});

test('a dialog is closed by a press on the backdrop, but not on its scrollbar', async ({
  page,
  lab,
}) => {
  await lab.enter(['', '.checker', 'More', 'Check a sequence']);
  const dialog = page.getByRole('dialog');
  const { x, y, width, height } = await dialog.boundingBox();
  await page.mouse.click(x + width - 7, y + height - 40);
  await expect.poll(() => dialog.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(0);
  await page.mouse.click(x + width + 7, y + height - 40);
  await expect(dialog).toHaveCount(0);
});
