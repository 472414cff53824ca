import type { ReactNode } from 'react';
import { Entry } from './Entry.tsx';
import { TRIALS } from './sights.ts';

export function OpenQuestions(): ReactNode {
  return (
    <section>
      <h2>The questions that it leaves open</h2>
      <Entry name="Other registers" verb="Try" sight={TRIALS.registers}>
        <p>
          The method needs only short cycles. Which other registers have them? Start from (1 + x)
          <sup>n</sup>. In the lab, <b>More › Choose a register</b> finds others.
        </p>
      </Entry>
      <Entry name="Larger families" verb="Try" sight={TRIALS.families}>
        <p>
          One k reaches only a sliver of a class. Can a rule that is as fast reach more? Start from
          a formula that gives each number of zeros a shift of its own, and so has
          (n&nbsp;−&nbsp;2)! sequences. Edit it, and the lab counts again.
        </p>
      </Entry>
      <Entry name="Better measures" verb="Try" sight={TRIALS.measures}>
        <p>
          Can a rule also give a property that you want, such as evenly spread ones or a low
          autocorrelation? Measure a sequence, and let <b>Minimize</b> search for a better tree.
        </p>
      </Entry>
    </section>
  );
}
