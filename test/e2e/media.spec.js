import { PNG } from 'pngjs';
import { expect, paperRow, test } from './lab.js';

const countPages = (pdf) => pdf.toString('latin1').match(/\/Type \/Page\b/g).length;

test('printing gives one page', async ({ page, lab }) => {
  for (const hash of ['', 'n=12&view=rings', 'view=family', 'view=measures', 'view=hand', 'n=64']) {
    await lab.enter([hash, 'main svg']);
    for (const paper of [{ format: 'A4' }, { format: 'Letter', landscape: true }])
      expect(countPages(await page.pdf(paper)), hash).toBe(1);
  }
});

test('the printed page has the picture, its settings and the sequence, and no buttons', async ({
  page,
  lab,
}) => {
  await lab.open('rule=psi2&k=7');
  await page.emulateMedia({ media: 'print' });
  await expect(lab.picture).toBeVisible();
  await expect(page.getByRole('heading', { name: /n = 6.*k = 7/ })).toBeVisible();
  await expect(page.locator('.printed-details .bits')).toHaveText(
    paperRow('psi2', '7').bits.match(/.{8}/g).join(' '),
  );
  await expect(page.getByRole('button')).toHaveCount(0);
  await lab.open('n=8&view=measures');
  await expect(page.getByText('Linear complexity')).toBeVisible();
  await expect(page.getByRole('button')).toHaveCount(0);
});

test.describe('with forced colours', () => {
  test.use({ forcedColors: 'active' });
  const backgroundOf = (locator) =>
    locator.first().evaluate((it) => getComputedStyle(it).backgroundColor);

  test('the chosen tab, the pressed choice and a window stand out', async ({ page, lab }) => {
    await lab.open('mode=walk&step=9');
    for (const [marked, plain] of [
      [page.getByRole('tab', { name: 'Tree' }), page.getByRole('tab', { name: 'Rings' })],
      [lab.button('Walk'), lab.button('Join')],
      [page.locator('.bit-grid .walked'), page.locator('.bit-grid .faint')],
    ])
      expect(await backgroundOf(marked)).not.toBe(await backgroundOf(plain));
  });

  test('a slider is drawn, and the Rule menu has one text', async ({ lab }) => {
    await lab.open('step=4');
    const { data } = PNG.sync.read(await lab.joins.screenshot());
    expect(
      new Set(new Uint32Array(data.buffer, data.byteOffset, data.length / 4)).size,
    ).toBeGreaterThan(2);
    await expect(lab.rule).toHaveCSS('color', 'rgba(0, 0, 0, 0)');
  });
});

test('Share says that a link to this computer works only here', async ({ page, lab }) => {
  await lab.open();
  await lab.press('Share');
  await expect(page.locator('.embed')).toContainText('works only on this computer');
});

test('a click on a tab keeps the focus in the page, and Space still plays', async ({
  page,
  lab,
}) => {
  await lab.open();
  await page.getByRole('tab', { name: 'Rings' }).click();
  await expect(page.getByRole('tabpanel')).toBeFocused();
  await page.keyboard.press('Space');
  await expect(lab.button('Pause')).toBeVisible();
});
