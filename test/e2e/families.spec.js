import { familyLink, familyNamed, formulaLink, SALA } from '../support/formulas.js';
import { expect, test } from './lab.js';

const THEOREM_9 = familyNamed('Theorem 9');

const currentRow = (page) => page.locator('.family-table tr[aria-current=true]');
const rowAt = (page, n) =>
  page.locator('.count-table tr', {
    has: page.getByRole('rowheader', { name: String(n), exact: true }),
  });
const fieldOf = (page, name) => page.getByRole('textbox', { name, exact: true });

test('a starter brings its range, and Family counts it', async ({ page, lab }) => {
  await lab.open(formulaLink(SALA, 'n=8&view=family'));
  await expect(page.getByText('The formula does not use k')).toBeVisible();
  await lab.press('Start from', 'A shift for each weight');
  await expect(lab.button('Range of k')).toHaveText('0 to 719');
  await expect(page.getByText('720 members, with 720 distinct sequences')).toBeVisible({
    timeout: 60_000,
  });
  await lab.type(lab.parameter, '409');
  await expect(currentRow(page)).toContainText('k = 409');
  await expect(currentRow(page)).toBeInViewport({ ratio: 0.9 });
  await page.reload();
  await expect(currentRow(page)).toBeInViewport({ ratio: 0.9, timeout: 60_000 });
});

test('Family turns to the page of a typed k, of any size', async ({ page, lab }) => {
  await lab.open(familyLink({ ...THEOREM_9, ks: '1..10**30' }, 'n=11&view=family'));
  await lab.type(lab.parameter, '123456789012345678901234');
  await expect(currentRow(page)).toContainText('…01234');
  await expect(currentRow(page)).toBeInViewport({ ratio: 0.9 });
});

test('the k control keeps to the range', async ({ page, lab }) => {
  await lab.open(familyLink({ ...THEOREM_9, ks: 'n..n + 2' }, 'k=8'));
  await expect(lab.button('Range of k')).toHaveText('6 to 8');
  await lab.press('Next k');
  await expect(lab.parameter).toHaveValue('6');
  for (let i = 0; i < 5; i++) {
    await lab.press('Random k');
    await expect(lab.parameter).toHaveValue(/^[678]$/);
  }
  await lab.type(lab.parameter, '6');
  await lab.type(lab.parameter, '9');
  await expect(lab.alert.first()).toContainText('k runs from 6 to 8, so it cannot be 9');
  await lab.parameter.press('Escape');
  // Another n moves the range. k stays as it is, and the page says that it is outside.
  await lab.press('Increase n');
  await expect(lab.button('Range of k')).toHaveText('outside 7 to 9');
  await lab.press('Range of k', 'Use k = 9');
  await expect(page).toHaveURL(/k=9&/);
});

test('a range is typed slowly, keeps a faulty end, and is undone in one step', async ({
  page,
  lab,
}) => {
  await lab.open(formulaLink(THEOREM_9.formula, 'view=family'));
  await expect(page.getByText('k = 0 to 59')).toBeVisible();
  await lab.press('Range of k');
  await lab.type(fieldOf(page, 'From'), '1');
  await fieldOf(page, 'To').pressSequentially('(n*', { delay: 400 });
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('last k');
  await fieldOf(page, 'To').pressSequentially('2)', { delay: 400 });
  await expect(page.getByText('12 members, with 12 distinct sequences')).toBeVisible();
  await page.keyboard.press('Escape');
  await lab.press('Undo');
  await expect(page).not.toHaveURL(/ks=/);
  await expect(lab.button('Undo')).toBeDisabled();
});

test('Across n has CPython’s counts, stops, loads a member and saves', async ({ page, lab }) => {
  await lab.open(familyLink(THEOREM_9, 'view=family'));
  await lab.press('Across n');
  await expect(rowAt(page, 9)).toContainText('420', { timeout: 60_000 });
  const across = page.getByRole('group', { name: 'The family across n' });
  await across.getByRole('button', { name: 'Stop' }).click();
  for (const { n, members, deBruijn, distinct, best } of THEOREM_9.orders) {
    const bests = Object.values(best).map(({ value, k }) => `${value}k = ${k}`);
    await expect(rowAt(page, n).getByRole('cell')).toHaveText(
      [members, deBruijn, distinct, ...bests].map(String),
    );
  }
  await expect(page.getByText(/equals Δ.*at every n tried/)).toBeVisible();
  await expect(page.locator('.chart [data-name]')).toHaveCount(4);

  const best = rowAt(page, 9).getByRole('button').first();
  await best.dblclick();
  await expect(page).toHaveURL(/n=9&rule=formula&k=136&/);
  await expect(best).toHaveAttribute('aria-current', 'true');
  await expect(lab.button('Continue')).toBeVisible();
  await lab.press('Undo');
  await expect(lab.order).toHaveValue('6');

  await lab.press('Save');
  expect((await lab.download('CSV')).text).toContain('\n9,420,420,420,420,13,136,56,80,no\n');
});

test('Across n says “at least” of a sample', async ({ page, lab }) => {
  await lab.open('rule=psi1&view=family&scope=across');
  await expect(rowAt(page, 14)).toContainText('at least 256', { timeout: 60_000 });
  await expect(rowAt(page, 13)).not.toContainText('at least');
});

test('beside the editor, the Sequence column can be read, and there is no introduction', async ({
  page,
  lab,
}) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await lab.open(familyLink(THEOREM_9, 'view=family'));
  const { width } = await page.locator('.family-table td.bits').first().boundingBox();
  expect(width).toBeGreaterThan(180);
  await page.getByRole('tab', { name: 'Tree' }).click();
  await expect(lab.button('All 11 pairs')).toBeVisible();
  await expect(page.locator('.introduction')).toHaveCount(0);
});
