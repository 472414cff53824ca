import { fixture, sha256 } from '../support/fixtures.js';
import { expect, paper, paperRow, test } from './lab.js';

test('opens on Figure 1, with everything in sight', async ({ lab }) => {
  await lab.open();
  const edges = await lab.picture
    .locator('[data-name*="→"]')
    .evaluateAll((paths) => paths.map((path) => path.dataset.name));
  expect(edges.sort()).toEqual(paper.trees[0].edges.map((e) => `${e.child}→${e.parent}`).sort());
  await expect(lab.options('PCR cycles')).toHaveCount(8);
  await expect(lab.options('CCR cycles')).toHaveCount(4);
  await expect(lab.options('CCR cycles').last()).toBeInViewport({ ratio: 1 });
  await lab.button('All 11 pairs').click();
  await expect(lab.options('Conjugate pairs')).toHaveCount(11);
  await expect(lab.button('Download sequence')).toBeInViewport({ ratio: 1 });
  expect(await lab.sequence()).toBe(paperRow('upsilon2', '0').bits);
});

test('pick n and a rule, play to the end, step back, download', async ({ page, lab }) => {
  await lab.open('n=5&rule=sala');
  await lab.order.fill('6');
  await lab.rule.selectOption('psi2');
  await lab.type(lab.parameter, '7');
  await lab.settled();
  await page.getByRole('slider', { name: 'Speed' }).press('End');
  await lab.button('Play').click();
  await expect(page.getByText('1 cycle left')).toBeVisible();
  await expect(lab.step).toContainText('Done: one cycle holds all 64 states');
  await lab.button('Step back').click();
  await expect(lab.joins).toHaveValue('10');
  await expect(page.getByText('2 cycles left')).toBeVisible();
  const { name, text } = await lab.download();
  expect(name).toBe('debruijn-n6-psi2-k7.txt');
  expect(text).toBe(`${paperRow('psi2', '7').bits}\n`);
  await lab.button('Sequence').click();
  await expect(page.getByText(/Table 1, Ψ2 entry 8 \(printed as k = 8\)/)).toBeVisible();
});

test('a step shows the pair, its successors and the reason', async ({ page, lab }) => {
  await lab.open();
  await lab.joins.fill('5');
  await expect(lab.step.getByRole('heading').first()).toHaveText('Join 5 of 11: P5 into C2');
  await lab.button('Why this pair').click();
  const rows = (name) => page.getByRole('group', { name }).locator('.split-state');
  await expect(rows('Before the swap')).toHaveText(['001110', '011100', '101110', '011101']);
  await expect(rows('After the swap')).toHaveText(['001110', '011101', '101110', '011100']);
  await expect(lab.step).toContainText('00111');
  await expect(lab.step).toContainText('is a necklace');
  await expect(page.locator('.cycles .swapping')).toHaveText([/P5.*001110/, /C2.*101110/]);
  await expect(lab.picture).toContainText('u = 01110');
});

test('a cycle picked in the tree opens, and lights up in the sequence', async ({ page, lab }) => {
  await lab.open();
  await lab.picture.locator('[data-name="C2"]').click({ force: true });
  await expect(page.getByRole('group', { name: 'Open cycle' })).toContainText('co-necklace 00010');
  await expect(lab.options('States').first()).toHaveAttribute('aria-setsize', '10');
  await expect(lab.options('States').first()).toHaveText(/^000101 3,1,1,1 /);
  await expect(page.locator('.bit-grid .picked')).toHaveCount(10);
  await page.getByRole('listbox', { name: 'States' }).press('End');
  await expect(lab.options('States').filter({ hasText: '⇄' })).toHaveText([/P5/, /P7/, /P2/]);
});

test('zooms, pans and fits', async ({ page, lab }) => {
  await lab.open();
  const node = lab.picture.locator('[data-name="C2"]');
  const fitted = await node.boundingBox();
  await page.mouse.move(fitted.x, fitted.y);
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await node.boundingBox()).width).toBeGreaterThan(fitted.width);
  const zoomed = await node.boundingBox();
  await page.mouse.down();
  await page.mouse.move(fitted.x - 60, fitted.y, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await node.boundingBox()).x).toBeCloseTo(zoomed.x - 60, 0);
  await lab.button('Fit').click();
  await expect.poll(() => node.boundingBox()).toEqual(fitted);
});

test('loads an example, and copies it', async ({ page, lab }) => {
  await lab.open();
  await lab.press('More', 'Examples', 'The entries of the paper’s tables');
  await expect(page.getByRole('button', { name: /^Entry/ })).toHaveCount(40);
  await page.getByRole('group', { name: 'Table 2, Υ1' }).getByText('Entry 6').click();
  await expect(lab.parameter).toHaveValue('1,2,4,6');
  await lab.button('Copy').click();
  await expect.poll(lab.clipboard).toBe(paperRow('upsilon1', '1,2,4,6').bits);
});

test('at n = 16 the lists are virtualized and the download is right', async ({ page, lab }) => {
  const row = fixture('digests').whole.find(({ n, rule }) => n === 16 && rule === 'psi1');
  await lab.open(`n=16&rule=psi1&k=${row.k}`);
  await expect(page.getByText('3,288 cycles left')).toBeVisible();
  await lab.button('Options').click();
  await expect(lab.button('Tidy tree')).toHaveAttribute('aria-pressed', 'true');
  expect(await page.getByRole('listbox').getByRole('option').count()).toBeLessThan(60);
  expect(sha256((await lab.download()).text.trim())).toBe(row.sha256);
});

test('says that it shows Figure 1 only while it does, and why 5 bits', async ({ page, lab }) => {
  await lab.open();
  await expect(lab.step).toContainText('Figure 1. Cycles show 5 bits; the rest follows.');
  await lab.press('5 bits');
  await expect(page.locator('.meaning-of')).toContainText('one fewer than a pattern');
  for (const hash of ['k=1', 'n=7', 'view=rings', 'layout=tidy', 'unused=1', 'picks=000110']) {
    await lab.enter([hash, '.picture-note']);
    await expect(lab.step, hash).not.toContainText('Figure 1');
  }
});

test('Examples opens with those of the paper', async ({ page, lab }) => {
  await lab.open('n=4');
  await lab.press('More', 'Examples');
  await expect(page.locator('.dialog-body button')).toContainText([
    'Figure 1',
    'Example 1',
    'tables',
    'encoder',
  ]);
  await lab.press('Example 1: the 12 cycles');
  await expect(page.getByText('12 cycles left')).toBeVisible();
});

test('the note on the paper’s tables gives a k only to the rule that has one', async ({
  page,
  lab,
}) => {
  await lab.enter(['rule=psi1&k=1,2,4,6', '.popover .verdict', 'Sequence']);
  await expect(page.locator('.popover')).toContainText('calls that row Ψ2, k = 8.');
});
