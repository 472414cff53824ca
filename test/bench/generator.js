import { randomInt, randomLcg } from 'd3';
import { execFileSync, spawnSync } from 'node:child_process';
import { build } from 'vite';
import { judged, median, repeat, table } from './report.js';

export const COMMAND = 'lib/cli.cjs';
const BUNDLE = 'node_modules/.cache/bench/in-process.mjs';

/** Parameters with nothing special about them, which a C int can hold. */
const PARAMETERS = {
  psi1: (n) => `1,2,6,7,9,13,18,${n}`,
  psi2: () => '52108328',
  upsilon1: (n) => `1,4,6,9,10,14,17,${n}`,
  upsilon2: () => '206145324',
  sala: () => undefined,
};
const RULES = Object.keys(PARAMETERS);
const PLAIN_RULES =
  'psi upsilon granddaddy grandmama pcr3 pcr4 ccr1 ccr2 ccr3 huang min-discrepancy prefer-same prefer-opposite'.split(
    ' ',
  );
/** The other rules, each with how many times as fast as the outside psi2 it should be. */
const TARGETS = [
  ...'granddaddy grandmama pcr3 pcr4 ccr1 ccr2 ccr3'.split(' ').map((rule) => [rule, 6]),
  ...'prr pcr ccr psr csr'.split(' ').map((register) => [`jansen --register ${register}`, 6]),
  ...'huang min-discrepancy prefer-same prefer-opposite'.split(' ').map((rule) => [rule, 2.5]),
  ['psi', 3],
  ['upsilon', 3],
  [`psi2 -k 5 --picks ${'011'.padEnd(26, '0')}`, 15],
];
const randomBits = (length) => Array.from({ length }, randomInt.source(randomLcg(1))(2)).join('');
const kOf = (rule, n) => PARAMETERS[rule]?.(n);

function generateArguments(rule, n) {
  const k = kOf(rule, n);
  return [
    COMMAND,
    'generate',
    '-n',
    String(n),
    '--rule',
    ...rule.split(' '),
    ...(k ? ['-k', k] : []),
  ];
}

/** With this variable set, Node reads a file of certificates before it runs any script, which takes some 30 ms. */
const PLAIN_ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The wall-clock milliseconds of a whole process, with its output thrown away. It may fail only with `refusal`. */
export function timeProcess(file, args, refusal) {
  const began = performance.now();
  const { status, stderr } = spawnSync(file, args, {
    stdio: ['ignore', 'ignore', 'pipe'],
    env: PLAIN_ENVIRONMENT,
  });
  if (status !== 0 && !refusal?.test(stderr)) throw new Error(`${file} failed: ${stderr}`);
  return performance.now() - began;
}

function timePerBit(rule, n, length, { start = '0'.repeat(n), isPlain = false } = {}) {
  const job = { settings: { n: String(n), rule, k: kOf(rule, n) }, start, length, isPlain };
  return Number(execFileSync(process.execPath, [BUNDLE, JSON.stringify(job)]));
}

function checkSameOutput(against, rule) {
  const options = { maxBuffer: 2 ** 21 };
  const theirs = execFileSync(against, [rule, '20', kOf(rule, 20)], options);
  const ours = execFileSync(process.execPath, generateArguments(rule, 20), options);
  if (!theirs.equals(ours)) throw new Error(`${against} writes another sequence for ${rule}.`);
}

async function wholeProcesses(against) {
  const idle = median(await repeat(9, () => timeProcess(process.execPath, ['-e', '0'])));
  const row = table(
    `Whole processes at n = 26 (Node alone starts in ${idle.toFixed(0)} ms)`,
    ...['rule', 'generate, ms', 'outside, ms', 'times as fast (≥ 15)'],
  );
  for (const rule of RULES) {
    const isCompared = against && rule !== 'sala';
    if (isCompared) checkSameOutput(against, rule);
    // The two take turns, so that a busy spell of the machine slows both.
    const ours = [];
    const theirs = await repeat(3, async () => {
      ours.push(
        ...(await repeat(3, () => timeProcess(process.execPath, generateArguments(rule, 26)))),
      );
      return isCompared ? timeProcess(against, [rule, '26', kOf(rule, 26)]) : 0;
    });
    const comparison = [
      median(theirs),
      judged(median(theirs) / median(ours), (times) => times >= 15),
    ];
    row(rule, median(ours), ...(isCompared ? comparison : ['', '']));
  }
}

async function otherRules(against) {
  const row = table(
    'The other rules at n = 26',
    'rule',
    'generate, ms',
    'times as fast as the outside psi2',
  );
  const rounds = await repeat(3, () => ({
    theirs: against ? timeProcess(against, ['psi2', '26', kOf('psi2', 26)]) : 0,
    ours: TARGETS.map(([rule]) => timeProcess(process.execPath, generateArguments(rule, 26))),
  }));
  const theirs = median(rounds.map((round) => round.theirs));
  if (against) row('outside psi2', theirs, '');
  TARGETS.forEach(([rule, target], i) => {
    const ours = median(rounds.map((round) => round.ours[i]));
    row(rule, ours, against ? judged(theirs / ours, (times) => times >= target) : '');
  });
}

/** The outside program takes minutes here, so it runs once. */
async function atOrder30(against) {
  const row = table(
    'Against the outside program at n = 30',
    'rule',
    'generate, ms',
    'outside, ms',
    'times as fast',
  );
  for (const rule of ['psi2', 'upsilon2']) {
    const ours = median(
      await repeat(3, () => timeProcess(process.execPath, generateArguments(rule, 30))),
    );
    const theirs = timeProcess(against, [rule, '30', kOf(rule, 30)]);
    row(rule, ours, theirs, theirs / ours);
  }
}

async function leastSequence() {
  const row = table(
    'Whole processes at n = 30',
    'psi2, ms',
    'granddaddy, ms',
    'times as fast (≥ 2)',
  );
  const rounds = await repeat(3, () =>
    ['psi2', 'granddaddy'].map((rule) =>
      timeProcess(process.execPath, generateArguments(rule, 30)),
    ),
  );
  const [psi2, granddaddy] = [0, 1].map((i) => median(rounds.map((round) => round[i])));
  row(
    psi2,
    granddaddy,
    judged(psi2 / granddaddy, (times) => times >= 2),
  );
}

async function positions() {
  const { createRule, locate, streamSequence } = await import('../../lib/index.js');
  const row = table(
    'Positions in the library, ms',
    'rule',
    'n',
    'the first window',
    'slowest of 20 more',
    'slowest start there',
  );
  function timed(work) {
    const began = performance.now();
    return { result: work(), ms: performance.now() - began };
  }
  for (const [id, n] of [
    ['psi2', 32],
    ['psi', 26],
    ['granddaddy', 256],
  ]) {
    const rule = createRule({ rule: id, n, k: kOf(id, n) });
    const first = timed(() => locate(rule, '1'.padEnd(n, '0')));
    const bits = randomBits(n + 20);
    const found = Array.from({ length: 20 }, (_, i) =>
      timed(() => locate(rule, bits.slice(i, i + n))),
    );
    const starts = found
      .slice(0, 5)
      .map(({ result }) => timed(() => [...streamSequence(rule, { position: result, length: n })]));
    const slowest = (runs) =>
      judged(Math.max(...runs.map(({ ms }) => ms)), (ms) => ms < (n > 32 ? 2000 : 100));
    row(id, String(n), first.ms, slowest(found), slowest(starts));
  }
}

function scaling() {
  const row = table(
    'Nanoseconds a bit, warm',
    'rule',
    'plain, n = 22',
    'n = 22',
    'n = 30',
    'ratio (≤ 1.5)',
  );
  for (const rule of RULES) {
    const [small, large] = [timePerBit(rule, 22, 2 ** 24), timePerBit(rule, 30, 2 ** 27)];
    const plain = timePerBit(rule, 22, 2 ** 18, { isPlain: true });
    row(
      rule,
      plain,
      small,
      large,
      judged(large / small, (ratio) => ratio <= 1.5),
    );
  }
}

function plainRules() {
  const row = table(
    'Above n = 32, by the plain test: nanoseconds a bit',
    'rule',
    'n = 64',
    'n = 1024',
  );
  for (const rule of PLAIN_RULES) {
    row(rule, ...[64, 1024].map((n) => timePerBit(rule, n, 2 ** 22 / n, { start: randomBits(n) })));
  }
}

/** The seconds and the peak resident megabytes of a whole process. */
function measureProcess(args) {
  const probe =
    'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  const began = performance.now();
  const { stderr } = spawnSync(process.execPath, ['--import', probe, ...args], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  return { seconds: (performance.now() - began) / 1000, megabytes: Number(stderr) * 0.001024 };
}

function memory() {
  const row = table('One period as text', 'n', 'seconds', 'peak resident MB (< 150)');
  for (const n of [26, 32]) {
    const { seconds, megabytes } = measureProcess(generateArguments('psi2', n));
    row(
      n,
      seconds,
      judged(megabytes, (mb) => mb < 150),
    );
  }
}

export function benchLoops() {
  const row = table(
    'Loops of 12 lengths at n = 20',
    'rule',
    'median, s',
    'slowest, s (< 2)',
    'peak resident MB (< 200)',
  );
  const random = randomInt.source(randomLcg(1))(2 ** 19 + 1, 2 ** 20);
  const lengths = [2 ** 19 + 1, 1e6, 2 ** 20 - 2, ...Array.from({ length: 9 }, random)];
  for (const rule of [
    'upsilon2',
    'granddaddy',
    'huang',
    'random --register psr',
    'jansen --register c0+c3',
    'jansen --register c0+c3+c5*c9',
  ]) {
    const runs = lengths.map((length) =>
      measureProcess([...generateArguments(rule, 20), '--period', String(length)]),
    );
    const seconds = runs.map((run) => run.seconds);
    row(
      rule,
      median(seconds),
      judged(Math.max(...seconds), (s) => s < 2),
      judged(Math.max(...runs.map((run) => run.megabytes)), (mb) => mb < 200),
    );
  }
}

function wideOrders(against) {
  const row = table(
    'Above n = 32: nanoseconds a bit, as the range over four rules and three starts',
    ...['n', 'generate', 'outside', 'least times as fast (≥ 2)'],
  );
  const span = (values) => `${Math.min(...values).toFixed(0)} to ${Math.max(...values).toFixed(0)}`;
  for (const n of [64, 256, 1024, 4096]) {
    const starts = ['0'.repeat(n), '01'.repeat(n / 2), randomBits(n)];
    const runs = RULES.slice(0, 4).flatMap((rule) => starts.map((start) => ({ rule, start })));
    const length = 2 ** 28 / n;
    const ours = runs.map(({ rule, start }) => timePerBit(rule, n, length / 4, { start }));
    if (!against) {
      row(String(n), span(ours), '', '');
      continue;
    }
    const theirs = runs.map(
      ({ rule, start }) =>
        (1e6 * timeProcess(against, [rule, n, kOf(rule, n), start, length].map(String))) / length,
    );
    const least = Math.min(...theirs.map((time, i) => time / ours[i]));
    row(
      String(n),
      span(ours),
      span(theirs),
      judged(least, (times) => times >= 2),
    );
  }
}

export async function benchGenerator(against) {
  await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    build: {
      ssr: 'test/bench/in-process.js',
      outDir: 'node_modules/.cache/bench',
      rolldownOptions: { output: { topLevelVar: false, entryFileNames: 'in-process.mjs' } },
    },
  });
  await wholeProcesses(against);
  await otherRules(against);
  await leastSequence();
  if (against) await atOrder30(against);
  await positions();
  scaling();
  memory();
  wideOrders(against);
  plainRules();
}
