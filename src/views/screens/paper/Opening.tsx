import type { ReactNode } from 'react';
import type { StatementName } from '../../../core/paper/checks.ts';
import { PaperLink } from '../../notation/PaperLink.tsx';
import { Term } from '../../notation/Term.tsx';
import { idOf } from './Entry.tsx';

/** A button, since a link to a fragment would replace the lab's address. */
function Jump({ to, children }: { to: StatementName; children: string }): ReactNode {
  function jump(): void {
    const entry = document.getElementById(idOf(to))!;
    entry.scrollIntoView();
    entry.focus();
  }
  return <button onClick={jump}>{children}</button>;
}

export function Opening(): ReactNode {
  return (
    <section>
      <hgroup>
        <h2>An Efficiently Generated Family of Binary de&nbsp;Bruijn Sequences</h2>
        <p className="muted">
          Yunlong Zhu, Zuling Chang, Martianus Frederic Ezerman and Qiang Wang,{' '}
          <PaperLink>arXiv 2003.09095</PaperLink>
        </p>
      </hgroup>
      <p>
        <b>What is new.</b> A <Term name="de Bruijn sequence" /> is a loop of bits that holds every
        pattern of n bits once. Most fast methods make one for each n, or a few. This paper joins
        the cycles of one simple register, and finds that most of them can be joined at a place of
        your choice. That gives two classes of rules, Ψ and Υ, each with at least 2<sup>n−3</sup>{' '}
        sequences, and a bit still takes only O(n) time and space.
      </p>
      <p>
        <b>Why one wants many.</b> They all hold every pattern once, but differ in much else. A
        cipher needs one that is hard to predict. In DNA design, some patterns are more useful than
        others. From a large family you can pick one that suits.
      </p>
      <p>
        <b>What follows</b> is each statement in our own words, checked now in your browser for the
        n beside it. That is evidence and not a proof; the paper has the proofs. <b>Show</b> opens
        the picture in the lab. Undo, or your browser’s Back, returns here.
      </p>
      <p className="slips row">
        <span>
          <b>The paper makes three slips</b>. Two of them occur once for Ψ and once for Υ. None
          affects a theorem.
        </span>
        <Jump to="Example 2">15 sequences, not 16</Jump>
        <Jump to="Table 1">k off by one</Jump>
        <Jump to="Section 5">“At most” for “at least”</Jump>
      </p>
    </section>
  );
}
