import { fixture } from '../support/fixtures.js';
import { peakAutocorrelation } from '../support/literal.js';
import { expect, test } from './lab.js';

const rows = fixture('classics').whole.filter(({ n }) => n === 6);

test('every classic rule plays in every picture, and exports its sequence', async ({
  page,
  lab,
}) => {
  await lab.open();
  for (const { rule, bits } of rows) {
    await lab.rule.selectOption(rule);
    await expect.poll(lab.sequence).toBe(bits);
    await lab.joins.fill('3');
    await expect(lab.step).toContainText('Why this pair');
    for (const name of ['Rings', 'One cycle', 'Tree']) {
      await page.getByRole('tab', { name }).click();
      await expect(lab.picture.locator('path').first()).toBeAttached();
    }
    await expect(lab.alert).toHaveCount(0);
  }
  expect((await lab.download()).text).toBe(`${rows.at(-1).bits}\n`);
});

test('names, taps, counts and legends follow the register', async ({ page, lab }) => {
  await lab.open('n=6&rule=granddaddy&mode=walk');
  await expect(lab.options('PCR cycles')).toHaveCount(14);
  await expect(page.getByRole('heading', { name: 'CCR cycles' })).toHaveCount(0);
  await expect(page.getByRole('list', { name: 'Legend' })).not.toContainText('CCR');
  await expect(page.locator('.register .tapped')).toHaveCount(1);
  await lab.rule.selectOption('huang');
  await expect(lab.options('CCR cycles')).toHaveCount(6);
  await expect(page.locator('.register')).toContainText('XOR with 1');
  await lab.button('Definition').click();
  await expect(page.getByText('Huang (1990)')).toBeVisible();
});

test('the table of all rules gives their measures', async ({ page, lab }) => {
  await lab.open('view=family');
  await lab.button('All rules').click();
  await expect(page.locator('.family-table tbody tr')).toHaveCount(21);
  for (const { rule, bits, discrepancy, linearComplexity } of rows) {
    const row = page.getByRole('row').filter({ has: page.getByRole('button', { name: rule }) });
    await expect(row.getByRole('cell')).toHaveText([
      /./,
      '',
      `${discrepancy}`,
      `${peakAutocorrelation(bits)}`,
      `${linearComplexity}`,
      /\d/,
    ]);
  }
  await lab.button('Huang').click();
  await expect(lab.rule).toHaveValue('huang');
});
