import { parseRequest } from '../core/export/request.ts';
import { streamBytes } from '../core/export/stream.ts';
import { findRule } from '../core/rules/catalogue.ts';
import type { RuleDefinition } from '../core/rules/rule.ts';
import { parseOrder, ruleOf } from '../core/settings/settings.ts';
import { InputError } from '../core/text/input-error.ts';
import { MAX_PERIOD_ORDER } from '../core/text/limits.ts';
import { writeToStdout, type Chunks } from './output.ts';

/** The rules that the program in the paper's appendix lists. */
export const APPENDIX_RULES = ['psi1', 'psi2', 'upsilon1', 'upsilon2'];

function* lines(definitions: RuleDefinition[], n: number): Chunks {
  const period = parseRequest({}, n);
  for (const { id, parameter } of definitions) {
    const end = parameter.first + parameter.count(n);
    for (let k = parameter.first; k < end; k++) {
      yield Buffer.from(`${id}\t${parameter.format(k, n) || '-'}\t`);
      yield* streamBytes(ruleOf({ n, rule: id, k, picks: [] }), period);
    }
  }
}

export async function family(options: { n: string; rule?: string }): Promise<void> {
  const n = parseOrder(options.n);
  const definitions = (options.rule === undefined ? APPENDIX_RULES : [options.rule]).map(findRule);
  if (n > MAX_PERIOD_ORDER) {
    throw new InputError(
      `family writes whole periods, so n may be at most ${MAX_PERIOD_ORDER}. For a stretch at n = ${n}, use generate with --length.`,
    );
  }
  await writeToStdout(lines(definitions, n));
}
