import type { ReactNode } from 'react';
import { Entry } from './Entry.tsx';
import { QUESTION_VIEWS } from './lab-views.ts';

export function OpenQuestions(): ReactNode {
  return (
    <section>
      <h2>The questions that it leaves open</h2>
      <Entry name="Other registers" verb="Try" view={QUESTION_VIEWS.registers}>
        <p>
          The method needs only short cycles. Which other registers have them? Start from the
          register whose polynomial is (1&nbsp;+&nbsp;x)
          <sup>n</sup>. In the lab, <b>More › Choose a register</b> finds others.
        </p>
      </Entry>
      <Entry name="Larger families" verb="Try" view={QUESTION_VIEWS.families}>
        <p>
          All values of k together give only a small part of a class. Can an equally fast rule give
          more? Start from a formula that rotates u by a separate amount for each count of zeros in
          it, and so has (n&nbsp;−&nbsp;2)! sequences. Edit it, and the lab counts again.
        </p>
      </Entry>
      <Entry name="Better measures" verb="Try" view={QUESTION_VIEWS.measures}>
        <p>
          Can a rule also give a property that you want, such as evenly spread ones or a low
          autocorrelation? Measure a sequence, and let <b>Minimize</b> search for a better tree.
        </p>
      </Entry>
    </section>
  );
}
