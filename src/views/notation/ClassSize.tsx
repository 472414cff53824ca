import { useMemo, type ReactNode } from 'react';
import { classSize } from '../../core/rules/class-size.ts';
import type { RuleClass } from '../../core/rules/classes.ts';
import { formatLarge } from '../../core/text/notation.ts';
import { Maths } from './Maths.tsx';

export function ClassSize({ ruleClass, n }: { ruleClass: RuleClass; n: number }): ReactNode {
  const size = useMemo(() => classSize(n), [n]);
  return (
    <Maths>
      {'exact' in size
        ? `Class ${ruleClass.symbol} has ${formatLarge(size.exact)} rule${size.exact === 1n ? '' : 's'} at n = ${n}.`
        : `At n = ${n}, the number of rules in class ${ruleClass.symbol} has ${formatLarge(size.digits)} digits.`}
    </Maths>
  );
}
