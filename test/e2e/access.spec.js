import AxeBuilder from '@axe-core/playwright';
import { IS_EXHAUSTIVE } from '../support/exhaustive.js';
import { SCENES } from './scenes.js';
import { expect, test } from './lab.js';

const SCREENS = { desktop: { width: 1366, height: 650 }, phone: { width: 390, height: 664 } };

for (const [screen, viewport] of Object.entries(SCREENS)) {
  const usual = screen === 'phone' ? [] : ['light'];
  for (const colorScheme of IS_EXHAUSTIVE ? ['light', 'dark'] : usual) {
    test.describe(`${screen}, ${colorScheme}`, () => {
      test.use({ viewport, colorScheme, hasTouch: screen === 'phone' });

      test('axe finds no violation', async ({ page, lab }) => {
        test.setTimeout(20_000 * SCENES.length);
        for (const scene of SCENES) {
          const hash = await lab.enter(scene);
          await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBe(0);
          const { violations } = await new AxeBuilder({ page }).analyze();
          const found = violations.map(
            ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          );
          expect.soft(found, `#${hash}`).toEqual([]);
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
  await lab.press('More', 'Light theme');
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
    await expect(page.getByRole('listbox', { name: 'States' })).toBeInViewport();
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

test('Space plays after a click on Step or Present, but presses a button reached by Tab', async ({
  page,
  lab,
}) => {
  await lab.open('n=8');
  for (const clicked of ['Step forward', 'Present']) {
    await lab.press(clicked);
    await lab.button(clicked === 'Present' ? 'Stop presenting' : 'Play').waitFor();
    await page.keyboard.press('Space');
    await expect(lab.button('Pause')).toBeVisible();
    await page.keyboard.press('Space');
    await expect(lab.button('Play')).toBeVisible();
  }
  await lab.press('First');
  for (let i = 0; i < 3; i++) await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  await expect(lab.joins).toHaveValue('1');
  await expect(lab.button('Play')).toBeVisible();
});

test('an arrow key passes over a rule that cannot be chosen', async ({ lab }) => {
  await lab.open('rule=formula&formula=return%20necklace(u)');
  await lab.rule.press('ArrowUp');
  await expect(lab.rule).toHaveValue('random');
});

test('on a phone the steppers are large enough for a finger', async ({ page, lab }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open();
  const { width, height } = await lab.button('Next k').boundingBox();
  expect(Math.min(width, height)).toBeGreaterThanOrEqual(39);
});
