import { execFileSync } from 'node:child_process';
import { expect, test } from './lab.js';

const windowsOf = (loop, n) => new Set([...loop].map((_, i) => (loop + loop).slice(i, i + n)));
const command = (line) =>
  execFileSync(process.execPath, ['lib/cli.cjs', ...line.split(' ')], { encoding: 'utf8' });

test('a typed length sets n, and the loop is the command’s', async ({ page, lab }) => {
  await lab.open();
  await lab.press('Export…');
  const dialog = page.getByRole('dialog');
  await lab.type(page.getByLabel('Loop length'), '3');
  await expect(dialog.getByRole('alert')).toContainText('from 5 to 1,048,576');
  await lab.type(page.getByLabel('Loop length'), '360');

  const loop = command('generate --period 360').trim();
  const ones = loop.match(/1/g).length;
  await expect(dialog).toContainText(
    `n = 9 (changed from 6), ${ones} ones, ${360 - ones} zeros. The rule’s first`,
  );
  await expect(page).toHaveURL(/n=9.*period=360&export=bits/);
  await page.reload();
  await expect(page.getByRole('region', { name: 'The start of the file' })).toHaveText(loop);
  await expect(await lab.command()).toContainText(
    'generate -n 9 --rule upsilon2 -k 0 --period 360 -o',
  );
  const file = await lab.download('Export');
  expect([file.name, file.text]).toEqual(['debruijn-n9-upsilon2-k0-loop360.txt', `${loop}\n`]);
  await expect(page).toHaveURL(/#n=9&rule=upsilon2&k=0$/);
  await lab.press('Undo');
  await expect(lab.order).toHaveValue('6');
  await expect(dialog).toHaveCount(0);
  await page.keyboard.press('Control+y');
  await expect(lab.order).toHaveValue('9');
});

test('a length that would lose work asks first, and the rest of the form stays', async ({
  page,
  lab,
}) => {
  await lab.open();
  await lab.press('More', 'Examples', 'PRBS7', 'Bits');
  await page.getByLabel('Format').selectOption('hex');
  await page.getByLabel('Characters per line').fill('16');
  await page.getByLabel('Loop length').fill('');
  await page.getByLabel('Loop length').pressSequentially('511', { delay: 400 });
  await expect(lab.alert).toContainText(/needs n = 9.*would lose the register PRBS7/);
  await expect(lab.button('Export')).toHaveCount(0);
  await lab.press('Change n to 9');
  expect((await lab.download('Export')).text).toBe(
    command('generate --period 511 --rule jansen --format hex --wrap 16'),
  );
  await expect(lab.alert).toContainText('PRBS7 is for n = 7 only, so the register is now the PRR');
});

for (const [part, button, line] of [
  ['bits', 'Export', 'generate'],
  ['code', 'Download debruijn.h', 'code --language c'],
  ['wheel', 'Download SVG', 'wheel'],
]) {
  test(`${part}: the first click after a change of length saves what is shown`, async ({
    page,
    lab,
  }) => {
    for (const [text, flags] of [
      ['', '-n 6'],
      ['40', '--period 40'],
    ]) {
      await lab.enter([`n=6&period=52&export=${part}`, '.command', 'As a command']);
      await page.getByLabel('Loop length').fill(text);
      await expect(page.locator('.command')).not.toContainText('52');
      expect((await lab.download(button)).text).toBe(command(`${line} ${flags}`));
    }
  });
}

for (const [register, length, summary] of [
  ['prbs9', '511', '256 ones, 255 zeros'],
  ['xnor:23,18', '8,388,607', '4,194,303 ones, 4,194,304 zeros'],
]) {
  test(`Export offers the own output of ${register}`, async ({ page, lab }) => {
    await lab.open();
    await lab.press('More', 'Choose a register');
    await lab.type(page.getByLabel('Or type a polynomial'), register);
    await expect(page.getByRole('dialog')).toContainText('Steps ago');
    await expect(page.getByRole('button', { name: /^Reverse/ })).toHaveCount(
      register === 'prbs9' ? 0 : 1,
    );
    await lab.press('Close', 'Export…', `Use ${length} bits`);
    await expect(page.getByRole('dialog')).toContainText(summary);
    await page.getByLabel('Length in bits').fill('99');
    expect((await lab.download('Export')).text).toBe(
      command(`generate --register ${register} --period ${length} --length 99`),
    );
  });
}

test('a plain length is called a stretch or a repetition, and the loop is offered', async ({
  page,
  lab,
}) => {
  await lab.open('n=10&export=bits');
  const [dialog, length] = [page.getByRole('dialog'), page.getByLabel('Length in bits')];
  await length.fill('2000');
  await expect(dialog).toContainText('The bits repeat after 1,024');
  await length.fill('360');
  await expect(dialog).toContainText('a stretch, not a loop');
  await lab.press('Make a loop of 360, at n = 9');
  await expect(page.getByLabel('Loop length')).toHaveValue('360');
  expect(windowsOf((await lab.download('Export')).text.trim(), 9).size).toBe(360);
});

test('a start that is not on the loop is refused before the export', async ({ page, lab }) => {
  await lab.open('register=prbs7&period=127&export=bits');
  await page.getByLabel('Start state').fill('0000000');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('not on this loop');
  await expect(lab.button('Export')).toBeDisabled();
});

test('the table is the command’s, from Bits and from Wheel', async ({ page, lab }) => {
  await lab.open('period=52&export=bits');
  await page.getByLabel('Format').selectOption('table');
  await page.getByLabel('Or start at position').fill('50');
  expect((await lab.download('Export')).text).toBe(
    command('generate --period 52 --format table --position 50'),
  );
  await lab.press('Export…', 'Wheel');
  expect((await lab.download('Download table')).text).toBe(
    command('generate --period 52 --format table'),
  );
});

for (const [name, part, text] of [
  ['A 360-step encoder', 'Wheel', '9 sensors'],
  ['A deck of 52 cards', 'Bits', '26 ones, 26 zeros'],
  ['PRBS7', 'Code', '64 ones, 63 zeros'],
]) {
  test(`the example ${name} is a link that opens the dialog ready`, async ({ page, lab }) => {
    await lab.open();
    await lab.press('More', 'Examples', name);
    await expect(page).toHaveURL(/export=/);
    await page.reload();
    await expect(lab.button(part)).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByRole('dialog')).toContainText(text);
    await page.keyboard.press('Escape');
    await expect(page).not.toHaveURL(/export=/);
  });
}

test('the feedback function leads to its code', async ({ page, lab }) => {
  await lab.open();
  await lab.press('More', 'Feedback function', 'Export as code…');
  await expect(page.getByRole('dialog')).toContainText('debruijn_next');
});

test.describe(() => {
  test.use({ expectsErrors: true });

  test('a download whose script does not arrive says so, and works at the next try', async ({
    page,
    lab,
  }) => {
    await page.route(/rest-/, (route) => route.abort());
    await lab.open('n=3&rule=granddaddy');
    await lab.press('Download sequence');
    await expect(lab.alert).toContainText('did not arrive');
    await page.unrouteAll();
    expect((await lab.download()).text).toBe('00010111\n');
  });
});
