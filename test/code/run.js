// Compiles and runs what `code` writes, against `generate` and `locate`, and formulas against CPython: npm run test:code.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { expectedOfLoop, expectedOfStretches, lab } from './expected.js';
import { checkC, checkPython, checkSynthesis, checkUno, checkVerilog } from './languages.js';
import { installTools } from './tools.js';

installTools();
await import('./formulas.js');
await import('./names.js');

const HUGE_K = `${10n ** 40n + 7n}`;

/** The labels that pcr3 swaps, by its definition: a tree whose command is a line of 66 kB. */
function pcr3Labels(n) {
  const isNecklace = (word) => [...word].every((_, i) => word <= word.slice(i) + word.slice(0, i));
  return Array.from({ length: 2 ** (n - 1) }, (_, u) => u.toString(2).padStart(n - 1, '0')).filter(
    (label) => isNecklace(`${label}1`),
  );
}

const MANY_TERMS = Array.from({ length: 9 }, (_, i) => `c${i + 1}*c${i + 2}`).join('+');

/** The order, the other flags, and the slower checks that it also gets. */
const CASES = [
  [16, `--rule custom --register pcr --swaps ${pcr3Labels(16)}`, checkUno],
  [16, '--rule psi2 -k 5 --period 40001', checkUno],
  [3, '--rule sala --period 5', checkSynthesis],
  [6, '--rule psi2 --period 52'],
  [6, '--rule psi1 --picks 010100'],
  [7, '--register prbs7 --period 127', checkUno, checkSynthesis],
  [7, '--register xnor:7,6 --period 127'],
  [7, '--rule prefer-same'],
  [8, '--rule huang --period 255'],
  [9, '--period 360', checkUno, checkSynthesis],
  [10, '--rule random -k 7 --register csr', checkSynthesis],
  [11, `--register c0+${MANY_TERMS}+1 --period 1025`, checkSynthesis],
  [12, '--rule granddaddy --period 3600'],
  [13, '--rule upsilon1 -k 1,4,9,13'],
  [15, '--register prbs15 --period 32767', checkUno],
  [17, '--rule sala', checkUno],
  [17, '--rule psi2 -k 720720 --period 131071'],
  [17, '--rule upsilon1 -k 1,2,8,15,17 --period 131071'],
  [17, '--register taps:17,14', checkSynthesis],
  [31, '--register prbs31 --period 2147483647', checkUno, checkSynthesis],
  [32, '--register xnor:32,22,2,1', checkUno],
  [32, '--register xnor:32,22,2,1 --period 4294967295'],
  [25, '--rule psi1 -k 1,3,12,23,25'],
  [32, '--rule upsilon2 -k 11', checkUno],
  [32, '--rule sala --period 4294967295'],
  [33, `--rule psi2 -k ${HUGE_K}`, checkUno],
  [63, '--rule upsilon1 -k 1,5,30,61,63'],
  [64, `--rule upsilon2 -k ${HUGE_K}`, checkUno],
  [64, '--rule psi1 -k 1,2,31,50,64'],
  [64, '--rule sala'],
  [65, '--rule sala'],
  [257, `--rule psi2 -k ${HUGE_K}`],
  [4096, `--rule upsilon2 -k ${'7'.repeat(5000)}`],
];

const LANGUAGES = [
  { language: 'python', file: 'debruijn.py', highest: Infinity, check: checkPython },
  { language: 'c', file: 'debruijn.h', highest: 64, check: checkC },
  { language: 'verilog', file: 'debruijn.v', highest: 16, check: checkVerilog },
];

describe('the generated code', { concurrency: 2 }, () => {
  for (const [n, others, ...slowChecks] of CASES) {
    const flags = `-n ${n} ${others}`;
    test(flags.slice(0, 70), async (context) => {
      const cwd = await mkdtemp(join(tmpdir(), 'debruijn-'));
      context.after(() => rm(cwd, { recursive: true }));
      const expected = await (n <= 16 ? expectedOfLoop : expectedOfStretches)(flags, n);
      const given = { cwd, n, ...expected };
      // Above n = 16 only a maximal linear register is named, and that has code in every language.
      const fitting = LANGUAGES.filter(
        ({ highest }) => n <= highest || others.includes('--register'),
      );
      for (const { language, file, check } of fitting) {
        await lab(`code ${flags} --language ${language} -o ${file}`, { cwd });
        await check(given);
      }
      for (const check of slowChecks) await check(given);
    });
  }
});
