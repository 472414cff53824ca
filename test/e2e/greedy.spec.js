import { expect, test } from './lab.js';

const choiceOf = (page) => page.locator('.greedy-choice');

test('prefer-one says which bit it tries, and where that window was used', async ({
  page,
  lab,
}) => {
  await lab.open('n=4&mode=walk');
  await expect(lab.step).toContainText('Position 0');
  await expect(choiceOf(page)).toHaveCount(0);
  await lab.rule.selectOption('prefer-one');
  await expect.poll(lab.sequence).toBe('0000111101100101');
  await expect(choiceOf(page)).toContainText('Try 1 first. 0001 is new, so append 1.');
  const slider = page.getByRole('slider', { name: 'Bits written' });
  await slider.fill('7');
  await expect(choiceOf(page)).toContainText('0111 was already used at position 3, so append 0.');
  await slider.fill('15');
  await expect(choiceOf(page)).toContainText(/0001 was already used at position 1.*0 closes/);
});

test('prefer-zero opens Granddaddy, whose greedy run starts near the end', async ({
  page,
  lab,
}) => {
  await lab.open('n=4&rule=prefer-zero&mode=walk&step=7');
  await expect(lab.rule).toHaveValue('granddaddy');
  await expect(lab.rule.locator(':checked')).toHaveAttribute('label', /prefer-zero, Ford’s/);
  await expect(choiceOf(page)).toContainText(
    /Try 0 first. 1010 is new.*began with 1111 at position 12, and continues/,
  );
  await lab.press('Definition');
  await expect(page.locator('.definition')).toContainText(/Ford’s.*Start with n ones/);
});

test('with no table of positions, the walk gives none', async ({ page, lab }) => {
  await lab.open('n=32&rule=prefer-one&step=32');
  await expect(choiceOf(page)).toContainText(`${'1'.repeat(32)} is the window that we are on`);
  await page.getByRole('slider', { name: 'Bits written' }).fill('63');
  await expect(choiceOf(page)).toContainText(`0${'1'.repeat(31)} was already used, so append 0.`);
  await expect(choiceOf(page)).not.toContainText('position');
});
