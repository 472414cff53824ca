import { expect, test } from './lab.js';

const WHY = 'Why two kinds of cycle?';

test('ticks rotate the differences, and their parity gives the kind', async ({ page, lab }) => {
  await lab.open();
  await lab.press(WHY);
  const figure = page.getByRole('group', { name: 'A state and its differences' });
  const state = figure.locator('.differences-state');
  const [track, facts] = [figure.getByRole('img'), figure.getByRole('status')];
  await expect(state).toHaveText('011100');
  await expect(track).toHaveAccessibleName(/: differ, same, same, differ, same$/);
  await expect(facts).toContainText(/3 runs.*even.*011100 into 011100.*PCR/);
  await lab.press('Tick');
  await expect(state).toHaveText('111001');
  await expect(track).toHaveAccessibleName(/: same, same, differ, same, differ$/);
  await lab.press('Tick', 'Tick', 'Tick', 'Tick');
  await expect(state).toHaveText('011100');

  await lab.button('Bit 6 is 0. Change it').press('Enter');
  await expect(lab.button('Bit 6 is 1. Change it')).toBeFocused();
  await expect(facts).toContainText(/4 runs.*odd.*011101 into 100010.*CCR/);
  await lab.press('Tick', 'Tick', 'Tick', 'Tick', 'Tick');
  await expect(state).toHaveText('100010');
  await lab.press('Tick');
  await expect(facts).toContainText(/Tick 1 of 5.*100010 into 011101/);
});

test('nothing moves for those who prefer stillness', async ({ page, lab }) => {
  const moving = () =>
    page
      .locator('.difference')
      .last()
      .evaluate((mark) => getComputedStyle(mark).animationName);
  await lab.open();
  await lab.press(WHY, 'Tick');
  expect(await moving()).not.toBe('none');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await moving()).toBe('none');
});

test('each heading opens its own kind, and only for the PRR', async ({ page, lab }) => {
  await lab.open();
  await lab.button(WHY).last().click();
  await expect(page.locator('.differences .chip')).toHaveText('CCR');
  await page.keyboard.press('Escape');
  await expect(lab.button(WHY).last()).toBeFocused();
  await lab.rule.selectOption('granddaddy');
  await expect(lab.button(WHY)).toHaveCount(0);
});
