import { parametersOf } from '../core/family/members.ts';
import { MAX_PERIOD_ORDER } from '../core/limits.ts';
import { findRule } from '../core/rules/catalogue.ts';
import { SeveralCycles } from '../core/rules/formula.ts';
import { defaultRule, parseSpec } from '../core/sequence/parse-spec.ts';
import { FIGURE_1, refuseUnchecked, type Settings } from '../core/settings/settings.ts';
import { InputError, orRefusal } from '../core/text/input-error.ts';
import { formatCount } from '../core/text/notation.ts';
import { periodBytes, writeToStdout, type Chunks } from './output.ts';
import { remarkOnRegister } from './register-remark.ts';
import { COMMAND_DEFAULTS, type BinaryOptions } from './settings.ts';

/** The rules that the program in the paper's appendix lists. */
export const APPENDIX_RULES = ['psi1', 'psi2', 'upsilon1', 'upsilon2'];

/** Above this many lines, a warning is printed first, since the command may run for a very long time. */
const MOST_LINES_UNANNOUNCED = 1000n;

/**
 * A line for each rule and k. If a formula leaves several cycles for some k, that k is skipped with a
 * remark on standard error.
 */
function* lines(bases: Settings[]): Chunks {
  for (const base of bases) {
    const { n, rule } = base;
    const { first, count } = parametersOf(rule, base);
    for (let k = first; k < first + count; k++) {
      const bytes = orRefusal(() => periodBytes({ ...base, k }));
      if (bytes instanceof SeveralCycles && count > 1n) {
        console.error(`k = ${k} is left out. ${bytes.message}`);
        // An empty chunk lets `drain` flush the lines so far, and notice a closed pipe.
        yield new Uint8Array();
        continue;
      }
      if (bytes instanceof InputError) throw bytes;
      yield Buffer.from(`${rule}\t${findRule(rule).parameter.format(k, n) || '-'}\t`);
      yield* bytes;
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
  const bases = firsts.map(({ settings }) => settings);
  refuseUnchecked(bases[0], 'Whole periods');
  remarkOnRegister(firsts[0]);
  const count = bases.reduce((sum, base) => sum + parametersOf(base.rule, base).count, 0n);
  if (count > MOST_LINES_UNANNOUNCED)
    console.error(
      `This writes ${formatCount(count)} lines, one for each parameter. Ctrl+C stops it; for a few, add | head.`,
    );
  await writeToStdout(lines(bases));
}
