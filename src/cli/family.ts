import { MAX_PERIOD_ORDER } from '../core/limits.ts';
import { findRule } from '../core/rules/catalogue.ts';
import { defaultRule, parseSpec } from '../core/sequence/parse-spec.ts';
import { FIGURE_1, type Settings } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { periodBytes, writeToStdout, type Chunks } from './output.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS, type BinaryOptions } from './settings.ts';

/** The rules that the program in the paper's appendix lists. */
export const APPENDIX_RULES = ['psi1', 'psi2', 'upsilon1', 'upsilon2'];

function* lines(firsts: Settings[]): Chunks {
  for (const first of firsts) {
    const { n, rule } = first;
    const { parameter } = findRule(rule);
    for (let k = first.k; k < first.k + parameter.count(n); k++) {
      yield Buffer.from(`${rule}\t${parameter.format(k, n) || '-'}\t`);
      yield* periodBytes({ ...first, k });
    }
  }
}

export async function family(options: BinaryOptions): Promise<void> {
  const isOfAppendix = options.rule === undefined && defaultRule(options) === FIGURE_1.rule;
  const rules = isOfAppendix ? APPENDIX_RULES : [options.rule];
  const firsts = rules.map((rule) => parseSpec({ ...options, rule }, COMMAND_DEFAULTS));
  const { n } = firsts[0].settings;
  if (n > MAX_PERIOD_ORDER) {
    throw new InputError(
      `family writes whole periods, so n may be at most ${MAX_PERIOD_ORDER}. For a stretch at n = ${n}, use generate with --length.`,
    );
  }
  remarkOnRegister(options, firsts[0]);
  await writeToStdout(lines(firsts.map(({ settings }) => settings)));
}
