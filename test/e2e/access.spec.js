import AxeBuilder from '@axe-core/playwright';
import { expect, test } from './lab.js';

/** An address, what must have appeared there, and a button that opens a dialog. */
const SCENES = [
  ['', '.surface'],
  ['n=8&rule=psi1&k=3&unused=1&step=29', '.tree-count b'],
  ['view=rings&step=5', '.surface'],
  ['n=10&view=circle&mode=walk&step=1', '.register'],
  ['n=14&view=rings', '.placeholder'],
  ['n=300&rule=psi1&step=400', '.register'],
  ['view=family&scope=both', '.family-table tbody tr'],
  ['view=measures&pin=psi2:3&picks=000110', '.edge-lists'],
  ['step=6', '.checker', 'Check'],
  ['rule=huang&view=family&scope=all', '.compact tbody tr:nth-child(17)'],
  ['n=2', '.notice'],
  ['step=1', '.help', 'Help'],
  ['step=2', '.example-tables', 'Examples'],
  ['step=3', 'dialog h3', 'Save'],
  ['step=5', '.command', 'Export…'],
  ['step=4', '.formula', 'Feedback function'],
];

const SCREENS = { desktop: { width: 1440, height: 900 }, phone: { width: 390, height: 844 } };

for (const [screen, viewport] of Object.entries(SCREENS)) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`${screen}, ${colorScheme}`, () => {
      test.use({ viewport, colorScheme, hasTouch: screen === 'phone' });

      test('axe finds no violation, and nothing scrolls sideways', async ({ page, lab }) => {
        test.slow();
        for (const [hash, selector, button] of SCENES) {
          await lab.open(hash);
          if (button) await lab.button(button).click();
          await page.locator(selector).first().waitFor();
          if (hash.includes('rings&step')) await lab.options('PCR cycles').nth(1).click();
          await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
          const { violations } = await new AxeBuilder({ page }).analyze();
          const found = violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          );
          expect.soft(found, `#${hash}`).toEqual([]);
          const width = await page.evaluate(() => document.documentElement.scrollWidth);
          expect.soft(width, `#${hash}`).toBe(viewport.width);
          if (button) await page.keyboard.press('Escape');
        }
      });
    });
  }
}

test('keys drive playback, but not from a field, and steps are announced', async ({
  page,
  lab,
}) => {
  await lab.open();
  for (const [key, step] of [
    ['End', '11'],
    ['ArrowLeft', '10'],
    ['Home', '0'],
    ['ArrowRight', '1'],
  ]) {
    await page.keyboard.press(key);
    await expect(lab.joins).toHaveValue(step);
  }
  await expect(page.getByRole('status')).toHaveText('Step 1: C1 joins P8, leaving 11 cycles.');
  await lab.parameter.press('End');
  await expect(lab.joins).toHaveValue('1');
  await page.getByRole('tab', { name: 'Rings' }).click();
  await page.keyboard.press('Space');
  await expect(lab.button('Pause')).toBeVisible();
});

test('the lists and tabs work by keyboard', async ({ page, lab }) => {
  await lab.open();
  await page.getByRole('listbox', { name: 'CCR cycles' }).press('End');
  await expect(page.getByRole('group', { name: 'Open cycle' })).toContainText('01010');
  await page.getByRole('tab', { name: 'Tree' }).press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Rings' })).toBeFocused();
  await expect(lab.joins).toHaveValue('0');
});

test('the theme follows the system until it is chosen, and is then kept', async ({ page, lab }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await lab.open();
  await lab.button('Light theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

test.describe('by touch', () => {
  test.use({ viewport: SCREENS.phone, hasTouch: true });

  test('plays, picks and pinches', async ({ page, lab }) => {
    await lab.open();
    await expect(lab.button('Play')).toBeInViewport();
    await lab.button('Step forward').tap();
    await expect(lab.joins).toHaveValue('1');
    const node = lab.picture.locator('[data-name="P2"]');
    const { width } = await node.boundingBox();
    await node.tap({ force: true });
    await expect(lab.options('States')).toHaveCount(5);

    await page.getByRole('button', { name: /below/ }).tap();
    await expect(page.getByRole('radiogroup')).toBeInViewport();
    await node.scrollIntoViewIfNeeded();
    const { x, y } = await node.boundingBox();

    const session = await page.context().newCDPSession(page);
    for (const [type, spread] of [
      ['touchStart', 20],
      ['touchMove', 40],
      ['touchMove', 60],
    ]) {
      const touchPoints = [
        { x: x - spread, y },
        { x: x + spread, y },
      ];
      await session.send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    await expect.poll(async () => (await node.boundingBox()).width).toBeGreaterThan(2 * width);
  });
});
