import { useMemo, type ReactNode } from 'react';
import { Maths } from '../shared/Maths.tsx';
import { PaperLink } from '../shared/PaperLink.tsx';
import { classDrawing, ringsDrawing, windowsDrawing } from './drawings.ts';
import { Figure } from './Figure.tsx';
import './help.css';
import { Keys } from './Keys.tsx';

export default function Help({ onLoad }: { onLoad: () => void }): ReactNode {
  const drawings = useMemo(
    () => ({
      windows: windowsDrawing(),
      apart: ringsDrawing(0, -1),
      swap: ringsDrawing(2, 1),
      joined: ringsDrawing(Infinity, -1),
      shape: classDrawing(),
    }),
    [],
  );
  function example(hash: string, text: string): ReactNode {
    function load(): void {
      location.hash = hash;
      onLoad();
    }
    return <button onClick={load}>{text}</button>;
  }

  return (
    <div className="help">
      <section>
        <div className="stack">
          <h3>What is a de Bruijn sequence?</h3>
          <p>
            Write bits round a loop, and slide a window of <i>n</i> bits along it. If every possible
            pattern shows up exactly once, the loop is a de Bruijn sequence of order <i>n</i>. It
            has 2<sup>n</sup> bits, and any window tells you where on the loop you are.
          </p>
          {example('n=3&rule=upsilon2&k=0&view=circle&mode=walk', 'Walk round this one')}
        </div>
        <Figure
          marks={drawings.windows}
          caption="All eight patterns of 3 bits. The last two wrap round."
        />
      </section>
      <section>
        <div className="stack">
          <h3>A simple register makes many short cycles</h3>
          <p>
            A shift register holds one window, its <b>state</b>. At each tick it drops the first bit
            and appends a new one. The pure run-length register (PRR) appends the XOR of the first,
            second and last bits. That is cheap, but it is back where it began within 2(<i>n</i> −
            1) ticks.
          </p>
          <p>
            Its cycles are of two kinds. In a grey <b>PCR</b> cycle, named after the pure cycling
            register, a word of <i>n</i> − 1 bits repeats. In a blue <b>CCR</b> cycle, named after
            the complemented cycling register, the word alternates with its complement. A cycle’s
            least word is its <b>necklace</b> or <b>co-necklace</b>.
          </p>
          {example('n=4&rule=upsilon2&k=0&view=rings', 'Open these six cycles')}
        </div>
        <Figure
          marks={drawings.apart}
          caption="n = 4. A bead is a state: read four beads clockwise from it."
        />
      </section>
      <section>
        <div className="stack">
          <h3>One swap makes two cycles one</h3>
          <p>
            Two states that differ only in their first bit are a <b>conjugate pair</b>, and the bits
            that they share are its <b>label</b>. Since the first bit is about to be dropped, either
            state could go on to the other’s successor. Let them exchange: the path now leaves one
            cycle, goes all round the other, and comes back to where it left.
          </p>
          {example('n=4&rule=upsilon2&k=0&view=rings&step=2', 'Step through this swap')}
        </div>
        <Figure
          marks={drawings.swap}
          caption="Each orange state now leads into the other’s ring."
        />
      </section>
      <section>
        <div className="stack">
          <h3>A tree of swaps leaves one cycle</h3>
          <p>
            A swap between two cycles lowers their number by one, but a swap within a cycle would
            split it. So the swaps must reach every cycle without ever closing a loop: they must
            form a <b>spanning tree</b>. The sequence is then the outline of that tree.
          </p>
          <p>
            A <b>successor rule</b> needs no map of the tree. It looks at the label alone, and its
            test accepts exactly one label for each cycle but the root.
          </p>
          {example('n=7&rule=psi2&k=2&view=rings&step=19', 'See a larger outline')}
        </div>
        <Figure marks={drawings.joined} caption="Five swaps, six rings, one curve of 16 states." />
      </section>
      <section>
        <div className="stack">
          <h3>What the classes Ψ and Υ leave free</h3>
          <p>
            In both classes, a CCR cycle’s co-necklace fixes the pair that leads to its parent. A
            PCR cycle has a choice: in Ψ (psi), any rotation of its word that starts with 1 may be
            the label; in Υ (upsilon), any that ends in 0. Whatever is chosen, each step through a
            PCR cycle reaches an earlier CCR cycle, so no loop can close.
          </p>
          <p>
            <Maths>
              {'Every choice gives a different sequence. Ψ_{1}, Ψ_{2}, Υ_{1} and Υ_{2} choose by ' +
                'counting shifts, Λ or Θ, to the necklace, which is quick for any n.'}
            </Maths>
          </p>
          {example('n=6&rule=upsilon2&k=0&unused=1', 'See Figure 1 with the unused pairs')}
        </div>
        <Figure
          marks={drawings.shape}
          caption="Any tree of class Υ. Solid arrows are fixed; dashed ones are chosen."
        />
      </section>
      <section>
        <div className="stack">
          <h3>A rule of your own</h3>
          <p>
            With any Ψ or Υ rule, select a grey cycle and choose its parent. Your picks go into the
            link and the export. The rules called just Ψ and Υ make every choice at random, from a
            seed.
          </p>
          {example('n=6&rule=psi&k=1&view=rings&step=11', 'Start from a random tree')}
        </div>
        <div className="stack">
          <h3>The classics</h3>
          <p>
            Ten earlier rules are here too. Most join the cycles of the pure or the complemented
            cycling register alone, so all their rings have one colour.
          </p>
          {example('n=8&rule=granddaddy&view=family&scope=all', 'Compare all the rules')}
        </div>
      </section>
      <section>
        <div className="stack">
          <h3>The paper</h3>
          <p>
            Yunlong Zhu, Zuling Chang, Martianus Frederic Ezerman and Qiang Wang,{' '}
            <cite>An Efficiently Generated Family of Binary de Bruijn Sequences</cite>,{' '}
            <PaperLink>arXiv 2003.09095</PaperLink>.
          </p>
          <p>
            <Maths>
              {'This page follows its theorems. For Ψ_{2} and Υ_{2}, its tables print k one higher, ' +
                'and each table holds 15 different sequences where the text counts 16.'}
            </Maths>
          </p>
        </div>
        <Keys />
      </section>
    </div>
  );
}
