import { withBuiltPage } from '../support/built-page.js';
import { COMMAND, timeProcess } from './generator.js';
import { judged, median, repeat, table } from './report.js';

const REGISTERS = [
  'x^n+x^(n-1)+x+1',
  '(1+x)^n',
  '(x^(n+1)+1)/(x+1)',
  'c0+c2+c[n-2]',
  'c0+c1*c[n-1]',
];

/** Runs in the page. It types the last character 120 ms after the rest, so that the earlier task must be cancelled. */
async function timeRows(text) {
  const field = document.querySelector('.register-form input');
  function type(value) {
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(field, value);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  }
  const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  type('c0+c1*c[n-2]');
  await pause(120);
  type(text);
  const start = performance.now();
  async function until(selector) {
    do await pause(2);
    while (!document.querySelector(selector));
    return performance.now() - start;
  }
  return [await until('.length-bars'), await until('.cycles-across[aria-busy=false]')];
}

async function benchDialog(browser, address) {
  const row = table(
    'The register’s rows',
    'Register',
    'first rows, ms (≤ 200)',
    'all, ms (≤ 2000)',
  );
  for (const register of REGISTERS) {
    const times = await repeat(5, async () => {
      const page = await browser.newPage();
      await page.goto(`${address}#rule=jansen`);
      await page.getByRole('button', { name: 'Register', exact: true }).click();
      await page.locator('.cycles-across[aria-busy=false]').waitFor();
      return page.evaluate(timeRows, register).finally(() => page.close());
    });
    const [first, all] = [0, 1].map((i) => median(times.map((pair) => pair[i])));
    row(
      register,
      judged(first, (ms) => ms <= 200),
      judged(all, (ms) => ms <= 2000),
    );
  }
}

export async function benchRegisters() {
  await withBuiltPage(benchDialog);
  const row = table(
    'Jansen’s rule with no table: seconds for 20,000 bits',
    'Register',
    'n = 100',
    'n = 4000',
  );
  for (const register of REGISTERS.slice(0, 3)) {
    const seconds = [];
    for (const n of ['100', '4000']) {
      const args = [COMMAND, 'generate', '-n', n, '--register', register, '--length', '20000'];
      seconds.push(median(await repeat(3, () => timeProcess(process.execPath, args))) / 1000);
    }
    row(register, ...seconds);
  }
}
