import { auditLayout } from '../support/audit-layout.js';
import { expect, paperRow, test } from './lab.js';

const entry = (page, name) => page.getByRole('article', { name, exact: true });
const checked = (page) =>
  expect(page.getByRole('group', { name: 'Checks' })).toContainText('15 hold, 5 differ', {
    timeout: 60_000,
  });
const topOf = async (element) => Math.round((await element.boundingBox()).y);

async function openPaper(page, hash = '') {
  await page.goto(`./#${hash}&paper=1`);
  await checked(page);
}

test('checks every statement, and gives the evidence for each slip', async ({ page, lab }) => {
  await openPaper(page);
  const names = await page.getByRole('heading', { level: 3 }).allTextContents();
  const numbered = names.filter((name) => /^(Lemma|Theorem|Proposition)/.test(name));
  expect(numbered.map((name) => Number(name.split(' ')[1]))).toEqual([
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12,
  ]);
  for (const name of numbered)
    await expect(entry(page, name).locator('.verdict')).toHaveText('n = 3 to 12');
  await expect(entry(page, 'Theorem 9')).toContainText('2,520 distinct');
  await expect(entry(page, 'Section 5')).toContainText('1,920');

  await lab.press('15 sequences, not 16');
  await expect(entry(page, 'Example 2')).toBeFocused();
  await expect(entry(page, 'Example 2')).toBeInViewport({ ratio: 0.9 });
  await expect(entry(page, 'Example 2').locator('.bits')).toHaveText([
    paperRow('psi1', '1,2,4,6').bits,
    paperRow('psi2', '8').bits,
  ]);
});

test('More and the lesson open it, and closing goes back to each', async ({ page, lab }) => {
  await lab.open('n=5');
  await lab.press('More', 'The paper');
  await expect(page).toHaveURL(/n=5.*paper=1/);
  await expect(page.locator('main.paper')).toBeFocused();
  // The lab's keys are off, and Space scrolls.
  await page.keyboard.press('f');
  await page.keyboard.press('Space');
  await expect(page.locator('hgroup')).not.toBeInViewport();
  await page.keyboard.press('Escape');
  await expect(lab.button('More')).toBeFocused();
  expect(page.url()).not.toMatch(/paper|present|step/);

  await lab.press('Learn', 'The paper', 'Close the paper');
  await expect(lab.button('Close the lesson')).toBeVisible();
  await expect(page).toHaveURL(/learn=wheel$/);
});

test('every Show opens a picture, and Back finds the same place', async ({ page, lab }) => {
  test.slow();
  await openPaper(page, 'n=9&view=hand&mode=walk&unused=1');
  const buttons = await page.locator('.entry > button').all();
  expect(buttons).toHaveLength(23);
  for (const button of buttons) {
    await button.focus();
    const top = await topOf(button);
    await button.press('Enter');
    await expect(page.locator('#stage-panel :is(.surface, table)').first()).toBeVisible();
    await lab.settled();
    await expect(page.locator('.notice')).toHaveText(/^[\w ]+: [^]+ Undo takes you back.$/);
    expect(page.url()).not.toMatch(/paper|unused|walk/);
    await page.goBack();
    await expect(button).toBeFocused();
    expect(await topOf(button)).toBe(top);
  }
  await expect(page).toHaveURL(/n=9.*view=hand&unused=1&mode=walk&paper=1/);
});

test('Show is one step, even by a double click, and names what it drops', async ({ page, lab }) => {
  await openPaper(page, 'picks=011100&rank=fewest-ones');
  const show = lab.button('Show Theorem 10');
  await show.scrollIntoViewIfNeeded();
  await show.dblclick({ delay: 100 });
  await expect(lab.alert).toContainText(/rank that you chose.*dropped your 1 pick/);
  await expect(page).toHaveURL(/#n=6&rule=upsilon2&k=0&layout=order&step=11$/);
  await expect(lab.joins).toHaveValue('11');

  await page.reload();
  await lab.press('Undo');
  await expect(page).toHaveURL(/picks=011100&rank=fewest-ones&paper=1/);
  await checked(page);
  await expect(show).toBeInViewport();
});

test('Try larger n goes on, stops, and keeps what it found', async ({ page, lab }) => {
  test.slow();
  await openPaper(page);
  await lab.press('Try larger n');
  const verdict = entry(page, 'Lemma 1').locator('.verdict');
  await expect(verdict).toHaveText(/n = 3 to 1[34]/);
  await lab.press('Stop');
  await expect(page.getByRole('group', { name: 'Progress' })).toContainText(/Stopped at .*n = 1/);
  await page.setViewportSize({ width: 360, height: 560 });
  expect((await page.evaluate(auditLayout)).faults).toEqual([]);
  await lab.press('Continue');
  await expect(entry(page, 'Theorem 9')).toContainText('27,720 distinct', { timeout: 60_000 });

  await lab.press('Show Lemma 1');
  await lab.picture.waitFor();
  await page.goBack();
  await expect(entry(page, 'Theorem 9')).toContainText('27,720 distinct');
  await expect(lab.button('Try larger n')).toBeVisible();
});
