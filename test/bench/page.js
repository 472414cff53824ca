import { readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { serveBuiltPage, withBuiltPage } from '../support/built-page.js';
import * as probes from './probes.js';
import { judged, median, repeat, table } from './report.js';

/** The limit that docs/limits.md states. */
const MAX_BLOB_BYTES = 1_100_000_000;

/** Opens the page in a context of its own, so that nothing is cached. */
async function withPage({ browser, address }, hash, use, prepare) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await prepare?.(page);
  await page.goto(`${address}#${hash}`);
  await page.locator('[data-working="false"] :is(.surface, .facts)').waitFor();
  return use(page).finally(() => page.close());
}

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function firstLoad(site) {
  const scripts = new Set();
  async function prepare(page) {
    page.on('request', (request) => scripts.add(new URL(request.url()).pathname));
    await page.addInitScript(probes.watchFirstPicture);
  }
  const times = await repeat(5, () =>
    withPage(site, '', (page) => page.evaluate(() => window.firstPicture), prepare),
  );
  const sizes = [...scripts]
    .filter((path) => /\/(index|first-worker)-.*\.js$/.test(path))
    .map((path) => gzipSync(readFileSync(`dist${path}`)).length);
  const row = table(
    'Cold load',
    'first picture, ms (≤ 1000)',
    'gzipped script with the worker, kB (≤ 200)',
  );
  row(
    judged(median(times), (ms) => ms <= 1000),
    judged(sizes.reduce((sum, size) => sum + size) / 1000, (kb) => kb <= 200),
  );
}

/** The two builds take turns, so that a busy spell of the machine slows both. */
async function firstLoadAgainst(site, folder) {
  const earlier = await serveBuiltPage(folder);
  const prepare = (page) => page.addInitScript(probes.watchFirstPicture);
  const time = (address) =>
    withPage({ ...site, address }, '', (page) => page.evaluate(() => window.firstPicture), prepare);
  const rounds = await repeat(15, async () => [
    await time(site.address),
    await time(earlier.address),
  ]);
  await earlier.close();
  const [now, before] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  const row = table('First picture, against an earlier build', 'this build, ms', 'the earlier, ms');
  row(
    judged(now, (ms) => ms <= before),
    before,
  );
}

async function ruleChanges(site) {
  const row = table('A change of rule', 'n', 'view', 'median, ms', 'target');
  const rules = ['psi1', 'psi2', 'upsilon1', 'sala', 'upsilon2'];
  for (const [n, view, target] of [
    [10, 'tree', 100],
    [10, 'rings', 100],
    [10, 'circle', 100],
    [20, 'tree', 2000],
  ]) {
    const times = await withPage(site, `n=${n}&view=${view}`, (page) =>
      repeat(10, async (i) => {
        await page.waitForTimeout(300);
        return page.evaluate(probes.timeRuleChange, rules[i % rules.length]);
      }),
    );
    row(
      n,
      view,
      judged(median(times), (ms) => ms <= target),
      `≤ ${target}`,
    );
  }
}

async function otherRuleChanges(site) {
  const row = table('A change to one of the other rules, at n = 20', 'rule', 'ms (≤ 2000)');
  await withPage(site, 'n=20', async (page) => {
    for (const rule of ['psi', 'granddaddy', 'ccr2', 'huang', 'prefer-same', 'prefer-opposite']) {
      row(
        rule,
        judged(await page.evaluate(probes.timeRuleChange, rule), (ms) => ms <= 2000),
      );
    }
  });
}

async function registerChanges(site) {
  const row = table(
    'Drawing a register at n = 20',
    'register',
    'jansen, ms (≤ 2000)',
    'random, ms (≤ 2000)',
  );
  for (const register of ['psr', 'x^20+x^3+1', 'c0+c3+c5*c9+c2*c7*c19']) {
    const times = await withPage(site, `n=20&rule=random&register=${register}`, (page) =>
      repeat(2, (i) => page.evaluate(probes.timeRuleChange, ['jansen', 'random'][i])),
    );
    row(register, ...times.map((time) => judged(time, (ms) => ms <= 2000)));
  }
}

async function frameRates(site) {
  const row = table(
    `Frames a second${site.slowdown > 1 ? `, with the processor ${site.slowdown} times slower` : ''}`,
    'n',
    'view',
    'playing',
    'panning',
    'panning, zoomed in',
    'target',
  );
  for (const [n, view, step, target] of [
    [12, 'tree', 140, 50],
    [12, 'rings', 140, 50],
    [12, 'rings&mode=walk', 3500, 50],
    [12, 'circle', 140, 50],
    [20, 'tree', 20_000, 30],
  ]) {
    await withPage(site, `n=${n}&rule=psi2&k=5&view=${view}&step=${step}`, async (page) => {
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: site.slowdown });
      await button(page, 'Play').click();
      const rates = [await page.evaluate(probes.countFrames, false)];
      await button(page, 'Pause').click();
      rates.push(await page.evaluate(probes.countFrames, true));
      await repeat(3, () =>
        button(page, 'Zoom in')
          .click()
          .then(() => page.waitForTimeout(400)),
      );
      rates.push(await page.evaluate(probes.countFrames, true));
      row(n, view, ...rates.map((rate) => judged(rate, (fps) => fps >= target)), `≥ ${target}`);
    });
  }
}

async function animation(site) {
  const row = table('A GIF of Rings at n = 6, 960 px wide', 'seconds (≤ 15)', 'MB (≤ 3)');
  await withPage(site, 'n=6&view=rings', async (page) => {
    await button(page, 'Save').click();
    const download = page.waitForEvent('download', { timeout: 300_000 });
    await button(page, 'GIF').click();
    const began = performance.now();
    const { size } = statSync(await (await download).path());
    row(
      judged((performance.now() - began) / 1000, (seconds) => seconds <= 15),
      judged(size / 1e6, (megabytes) => megabytes <= 3),
    );
  });
}

async function exportsFromPage(site) {
  const row = table(
    'Export as text',
    'n',
    'rule',
    'to',
    'bytes',
    'ns a bit',
    'longest task, ms (≤ 100)',
  );
  const jobs = [
    ...['sala', 'psi2', 'upsilon2'].map((rule) => [28, rule, 2 ** 28, true]),
    [32, 'psi2', 2 ** 32, true],
    [256, 'psi2', 160_000_000, true],
    [31, 'psi2', MAX_BLOB_BYTES - 1, false],
  ];
  for (const [n, rule, length, hasPicker] of jobs) {
    async function run(page) {
      await button(page, 'Export…').click();
      await page.getByLabel('Length in bits').fill(String(length));
      await page.evaluate(probes.watchExport, hasPicker);
      const download = hasPicker ? undefined : page.waitForEvent('download', { timeout: 300_000 });
      const began = performance.now();
      await button(page, 'Export').click();
      await page.waitForFunction(
        () => /complete|failed/.test(document.querySelector('.export-status')?.textContent),
        null,
        { timeout: 300_000, polling: 20 },
      );
      const perBit = (1e6 * (performance.now() - began)) / length;
      await page.getByText('is complete').waitFor();
      const bytes = download ? statSync(await (await download).path()).size : length + 1;
      const longest = await page.evaluate(() => window.longestTask);
      row(
        n,
        rule,
        hasPicker ? 'a stream' : 'a Blob',
        String(bytes),
        perBit,
        longest ? judged(longest, (ms) => ms <= 100) : '< 50',
      );
    }
    await withPage(site, `n=${n}&rule=${rule}`, run);
  }
}

async function paperChecks({ browser, address }) {
  const row = table(
    'The paper’s checks',
    'from a cold load, s (≤ 10)',
    'Try larger n, to the end, s',
  );
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  async function secondsFor(start) {
    const began = performance.now();
    await start();
    await page.getByText(/^\d+ checks:/).waitFor({ timeout: 0 });
    return (performance.now() - began) / 1000;
  }
  const times = await repeat(5, async () => {
    await page.goto('about:blank');
    return secondsFor(() => page.goto(`${address}#paper=1`));
  });
  row(
    judged(median(times), (seconds) => seconds <= 10),
    await secondsFor(() => button(page, 'Try larger n').click()),
  );
  await page.close();
}

export function benchPage({ only, slowdown, earlier }) {
  return withBuiltPage(async (browser, address) => {
    console.log(`\nChromium ${browser.version()}, headless, 1440 × 900`);
    const parts = [
      firstLoad,
      ruleChanges,
      otherRuleChanges,
      registerChanges,
      frameRates,
      animation,
      exportsFromPage,
      paperChecks,
    ];
    const chosen = { frames: [frameRates], load: [firstLoad], paper: [paperChecks] }[only] ?? parts;
    if (earlier) chosen.push((site) => firstLoadAgainst(site, earlier));
    for (const part of chosen) await part({ browser, address, slowdown });
  });
}
