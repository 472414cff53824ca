// Chromium drops history calls past 200 in 10 s. Playwright turns that limit off, so this turns it on again.
import { launchOptions } from '../../scripts/find-browser.js';
import { expect, test } from './lab.js';

test.use({
  launchOptions: {
    ...launchOptions('--disable-gpu'),
    ignoreDefaultArgs: ['--disable-ipc-flooding-protection'],
  },
  // Chromium warns in the console when it drops a call.
  expectsErrors: true,
});

const STEPS = 45;
const seedsInHistory = (page) =>
  page.evaluate(() => window.navigation.entries().map(({ url }) => Number(/k=(\d+)/.exec(url)[1])));

async function makeSteps(page, lab) {
  await lab.open('n=4&rule=random&k=0');
  await lab.button('Next k').evaluate(async (button, steps) => {
    for (let i = 0; i < steps; i++)
      await new Promise((done) => setTimeout(done, 0, button.click()));
  }, STEPS);
  await expect(page).toHaveURL(new RegExp(`k=${STEPS}&`));
}

async function hold(page, key, repeats) {
  await page.keyboard.down('Control');
  for (let i = 0; i < repeats; i++) await page.keyboard.down(key);
  await page.keyboard.up(key);
  await page.keyboard.up('Control');
}

test('Undo and Redo held from end to end overwrite no entry', async ({ page, lab }) => {
  await makeSteps(page, lab);
  for (const key of 'zyzy') await hold(page, key, STEPS);
  await hold(page, 'z', 20);
  await expect(page).toHaveURL(/k=25&/);
  expect(await seedsInHistory(page)).toEqual([...Array(STEPS + 1).keys()]);
});

test('an Undo that the browser drops is made later, and meanwhile the user is told', async ({
  page,
  lab,
}) => {
  await makeSteps(page, lab);
  // Once the limit's first period is over, the flood starts another, and the browser refuses calls for all 10 s of that.
  await page.waitForTimeout(10_500);
  await page.evaluate(() => {
    for (let i = 0; i < 450; i++) history.replaceState(history.state, '');
  });
  await hold(page, 'z', 20);
  await expect(lab.parameter).toHaveValue('25');
  await expect(lab.alert).toContainText('address bar is out of date');
  await expect(page).toHaveURL(/k=25&/, { timeout: 20_000 });
  await expect(lab.alert).toHaveCount(0);
  expect(await seedsInHistory(page)).toEqual([...Array(STEPS + 1).keys()]);
});
