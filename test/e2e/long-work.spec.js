import AxeBuilder from '@axe-core/playwright';
import { auditLayout } from '../support/audit-layout.js';
import { formulaLink, slowAbove } from '../support/formulas.js';
import { expect, test } from './lab.js';

const slowLink = (lastQuick, rest) => formulaLink(slowAbove(lastQuick), `register=pcr&${rest}`);
const progressIn = (page, selector) =>
  page.locator(selector).getByRole('group', { name: 'Progress' });

async function stop(progress) {
  await progress.getByRole('button', { name: 'Stop' }).click();
  await expect(progress).toContainText(/stopped/i);
}

const ordersSaved = async (lab) => (await lab.download('CSV')).text.trim().split('\n').length - 1;

test('Across n can be stopped, saves the rows that it has, and goes on from them', async ({
  page,
  lab,
}) => {
  await lab.open(slowLink(16, 'view=measures&across=1'));
  const progress = progressIn(page, '.view-tools');
  await expect(progress).toContainText(/Trying n = 17: \d+%/, { timeout: 60_000 });
  await progress.getByRole('button', { name: 'Stop' }).dblclick();
  await expect(progress).toContainText('Stopped at n = 17');
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await lab.press('Save');
  await expect(page.getByRole('dialog')).toContainText('the values so far');
  expect(await ordersSaved(lab)).toBe(14);
  await lab.press('Close');

  await lab.type(lab.order, '7');
  await expect(progress).toContainText('Stopped at n = 17');
  await lab.button('Continue').press('Enter');
  await expect(progress).toContainText('Trying n = 17');
  await expect(lab.button('Stop')).toBeFocused();
  await lab.press('Save');
  expect(await ordersSaved(lab)).toBe(14);
});

test('the editor’s row of n sums up what it tried before Stop, and starts again for a new formula', async ({
  page,
  lab,
}) => {
  await lab.open(slowLink(14, 'n=6'));
  const progress = progressIn(page, '.formula-editor');
  await expect(progress).toContainText(/Trying n = 15: \d+%/);
  await stop(progress);
  await expect(page.locator('.order-row [title$=": a tree"]')).toHaveCount(12);
  await expect(page.locator('.survey-summary')).toContainText('A tree at every n tried');
  await page.getByRole('textbox', { name: 'Formula', exact: true }).fill(slowAbove(20));
  await expect(page.locator('.order-row [title$=": a tree"]')).toHaveCount(14);
  await expect(progress).toBeHidden();
});

test('a draft’s check can be stopped, and the page keeps the last formula', async ({
  page,
  lab,
}) => {
  await lab.open(slowLink(20, 'n=16'));
  await page.getByRole('textbox', { name: 'Formula', exact: true }).fill(slowAbove(3));
  const progress = progressIn(page, '.formula-editor');
  await expect(progress).toContainText(/Checking: \d+%/);
  await stop(progress);
  expect(new URLSearchParams(new URL(page.url()).hash).get('formula')).toBe(slowAbove(20));
  expect((await lab.download()).text.trim()).toHaveLength(2 ** 16);
});

test('the picture can be stopped on any tab, run again, and left by Undo', async ({
  page,
  lab,
}) => {
  await lab.open(slowLink(16, 'n=6'));
  await lab.type(lab.order, '18');
  const progress = progressIn(page, '.stage-progress');
  await expect(progress).toContainText(/Running the formula: \d+%/);
  await stop(progress);
  await lab.settled();
  await expect(lab.button('Copy')).toBeDisabled();
  for (const name of ['Rings', 'By hand', 'Measures', 'Tree']) {
    await page.getByRole('tab', { name }).click();
    await expect(progress).toContainText('stopped');
  }
  await lab.press('Run again');
  await expect(progress).toContainText('Running the formula');
  await stop(progress);
  await lab.press('Undo');
  await expect(lab.picture).toContainText('root');
  await expect(progress).toBeHidden();
});

test('Measures, each part of Export and a download can be stopped in a formula’s check', async ({
  page,
  lab,
}) => {
  await page.goto(`./#${slowLink(15, 'n=16&view=measures')}`);
  for (const place of ['.stage-progress', '.formula-editor', '.view-tools'])
    await stop(progressIn(page, place));
  await lab.press('Export…');
  for (const [part, doing] of [
    ['Bits', 'Making the preview'],
    ['Code', 'Writing the code'],
    ['Wheel', 'Making the loop'],
  ]) {
    await page.getByRole('dialog').getByText(part, { exact: true }).click();
    await expect(progressIn(page, 'dialog')).toContainText(doing);
    await stop(progressIn(page, 'dialog'));
  }
  await lab.press('Close', 'Download sequence');
  const status = page.getByRole('group', { name: 'Export' });
  await expect(status).toContainText(/Preparing the export: \d+%/);
  await lab.press('Cancel');
  await expect(status).toContainText('The export was cancelled');
});

test('work shows no progress until it has taken a while', async ({ page, lab }) => {
  await page.clock.install();
  await lab.open(slowLink(20, 'n=6&view=measures'));
  await expect(page.locator('.order-row [title$=": a tree"]')).toHaveCount(14);
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.getByRole('textbox', { name: 'Formula', exact: true }).fill(slowAbove(14));
  await page.clock.runFor(400);
  await expect(page.locator('.order-row [title$=": a tree"]')).toHaveCount(12);
  await expect(page.getByRole('progressbar')).toBeHidden();
  await page.clock.runFor(600);
  await expect(page.getByRole('progressbar')).toBeVisible();
});

test('on a phone, progress overlaps nothing', async ({ page, lab }) => {
  await page.setViewportSize({ width: 390, height: 664 });
  await lab.open(slowLink(14, 'view=measures&across=1'));
  for (const place of ['.view-tools', '.formula-editor']) await stop(progressIn(page, place));
  expect((await page.evaluate(auditLayout)).faults).toEqual([]);
  await page.goto('about:blank');
  await page.goto(`./#${slowLink(14, 'n=16')}`);
  for (const place of ['.stage-progress', '.formula-editor']) await stop(progressIn(page, place));
  expect((await page.evaluate(auditLayout)).faults).toEqual([]);
});
