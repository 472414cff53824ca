import { run } from '../cli/command.js';
import { execFileSync } from 'node:child_process';
import { expect, test } from './lab.js';

const written = (line) =>
  execFileSync(process.execPath, ['lib/cli.cjs', ...line.split(' ')], { encoding: 'utf8' });

test('shows, copies and downloads the file that the command writes', async ({ page, lab }) => {
  await lab.open('n=9&period=360&export=code');
  for (const [name, language, file] of [
    ['C', 'c', 'debruijn.h'],
    ['Python', 'python', 'debruijn.py'],
    ['Verilog', 'verilog', 'debruijn.v'],
  ]) {
    const line = `code -n 9 --rule upsilon2 -k 0 --period 360 --language ${language}`;
    const text = written(line);
    await lab.button(name).click();
    await expect.poll(() => page.getByRole('group', { name: file }).textContent()).toBe(text);
    await page.getByRole('button', { name: /^Cop(y code|ied)$/ }).click();
    await expect.poll(lab.clipboard).toBe(text);
    expect(await lab.download(`Download ${file}`)).toMatchObject({ name: file, text });
    await expect(await lab.command()).toHaveText(`debruijn-lab ${line} -o ${file}`);
  }
  const dialog = page.getByRole('dialog');
  expect(await dialog.evaluate((it) => it.scrollHeight - it.clientHeight)).toBe(0);
});

test('a refusal names the language that would work', async ({ page, lab }) => {
  await lab.open('n=65&rule=sala');
  await lab.press('Export…', 'Code');
  await expect(lab.alert).toContainText('Code in C can be made only up to n = 64');
  await expect(lab.button('Copy code')).toBeDisabled();
  await expect(lab.button('Download debruijn.h')).toBeDisabled();
  await lab.button('Python').click();
  await expect(page.getByRole('group', { name: 'debruijn.py' })).toContainText('ORDER = 65');
  await expect(lab.alert).toHaveCount(0);
});

test('a name goes into the code and the file’s name, also for PRBS31', async ({ page, lab }) => {
  await lab.open('register=prbs31&period=2147483647&export=code');
  await page.getByLabel('Name', { exact: true }).fill('pn 31');
  await expect(lab.alert).toContainText('start with a letter');
  await page.getByLabel('Name', { exact: true }).fill('pn31');
  const { out } = run('code --register prbs31 --period 2147483647 --language c --name pn31');
  expect((await lab.download('Download pn31.h')).text).toBe(out);
});
