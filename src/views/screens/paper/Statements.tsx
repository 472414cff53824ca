import type { ReactNode } from 'react';
import { Differences } from '../../notation/Differences.tsx';
import { Maths } from '../../notation/Maths.tsx';
import { Term } from '../../notation/Term.tsx';
import { FigureOne } from './FigureOne.tsx';
import { SizeTable } from './SizeTable.tsx';
import { Statement } from './Statement.tsx';

function TheRegister(): ReactNode {
  return (
    <section>
      <h2>The register, and what was known</h2>
      <p>
        The pure run-length <Term name="register" />, or PRR, holds a <Term name="state" /> of n
        bits. At each tick it drops the first bit, and appends the <Term name="⊕">XOR</Term> of the
        first, second and last. Left alone, it falls into many short{' '}
        <Term name="cycle">cycles</Term>.
      </p>
      <Statement
        name="Lemma 1"
        figure={
          <figure>
            <figcaption>
              <p>
                <b>Why.</b> Between neighbouring bits, write their difference: = or ≠. The new bit
                differs from the last exactly when the first two differ, so a tick only rotates the
                differences.
              </p>
              <p>
                After n&nbsp;−&nbsp;1 ticks the differences are back. An even number of ≠ then gives
                the same state, and an odd number its complement.
              </p>
            </figcaption>
            <Differences start="011010" />
          </figure>
        }
      >
        The cycles are of two kinds. A <Term name="PCR" /> cycle repeats a word of n&nbsp;−&nbsp;1
        bits, and a <Term name="CCR" /> cycle repeats such a word and then its{' '}
        <Term name="complement" />. A state is of the first kind when its first and last bits agree
        (Remark&nbsp;1).
      </Statement>
      <Statement name="Equation 6">
        <Maths>
          {'There are (1/m) Σ φ(d) 2^{m/d} PCR cycles, where m = n − 1, d runs over its divisors, and φ is ' +
            'Euler’s totient. The same sum over the odd d alone, halved, counts the CCR cycles.'}
        </Maths>
      </Statement>
      <Statement
        name="Lemma 2"
        figure={
          <figure>
            <figcaption>
              <p>
                <b>Why.</b> Each ≠ is the border between two runs, and rotating the differences
                keeps the number of ≠. The register is named for this.
              </p>
            </figcaption>
            <Differences start="000101" />
          </figure>
        }
      >
        A run is a block of equal bits: <code>000 1 0 1</code> has four. All states of one cycle
        have the same number of runs.
      </Statement>
      <Statement name="Example 1">
        <Maths>
          {'At n = 6 the PCR cycles are P_{1} to P_{8}, and the CCR cycles C_{1} to C_{4}.'}
        </Maths>{' '}
        Each kind is numbered by its <Term name="least state" />, which the paper calls the
        representative.
      </Statement>
      <Statement name="Theorem 3">
        A <Term name="conjugate pair" /> is two states that differ only in the first bit; the rest
        is their <Term name="label" /> u. Swapping their <Term name="successor">successors</Term>{' '}
        joins two cycles. Put the cycles in a line. If every cycle after the first has exactly one
        swap to an earlier cycle, they all become one, which is a de Bruijn sequence (Gabric,
        Sawada, Williams and Wong).
      </Statement>
      <Statement name="Lemma 4">
        Take any cycle but that of zeros, and complement the last bit of its least state. The
        result, its companion, lies in a cycle with a smaller least state (Jansen, Franx and
        Boekee). So each such cycle has a swap to an earlier one.
      </Statement>
      <Statement name="Theorem 5">
        Sala’s rule makes just those swaps: where u is a <Term name="necklace" /> or a{' '}
        <Term name="co-necklace" />. It gives one de Bruijn sequence for each n.
      </Statement>
    </section>
  );
}

function ClassPsi(): ReactNode {
  return (
    <section>
      <h2>The first class, Ψ</h2>
      <Statement name="Theorem 6">
        Each CCR cycle swaps at its co-necklace, as in Sala’s rule. In each PCR cycle but that of
        zeros, choose any one label that starts with 1. Whatever you choose, each swap leads to a
        smaller least state, so the sequence is de Bruijn.
      </Statement>
      <Statement name="Theorem 7">
        The rule Ψ<sub>1</sub> chooses with a set <Term name="K" /> of numbers. Let b be the largest
        of them that does not exceed the number of ones in u. It chooses the u that the rotation{' '}
        <Term name="Λ" />, done b times, turns into a necklace.
      </Statement>
      <Statement name="Proposition 8">
        K holds 1, n and any of 2 to n&nbsp;−&nbsp;2. Each set gives a different sequence, so Ψ
        <sub>1</sub> has 2<sup>n−3</sup> sequences.
      </Statement>
      <Statement name="Theorem 9">
        The rule Ψ<sub>2</sub> uses one number <Term name="k" /> in place of b. It has Δ = lcm(1, …,
        n&nbsp;−&nbsp;2) distinct sequences, which is at least 2<sup>n−3</sup>.
      </Statement>
      <Statement name="Example 2">
        <b>A slip: the text counts 16 distinct sequences in Table 1, and there are 15.</b> It names
        four rows that repeat another, and misses a fifth.
      </Statement>
      <Statement name="Table 1">
        <b>A slip: the table’s k is one more than that of Theorem 9.</b> The sequences are right,
        and so are the rows of Ψ<sub>1</sub>. The appendix’s program, which is not run here, numbers
        k a third way: one less than the theorem. This lab follows the theorems.
      </Statement>
    </section>
  );
}

function ClassUpsilon(): ReactNode {
  return (
    <section>
      <h2>The second class, Υ</h2>
      <Statement name="Theorem 10">
        Here the root is the cycle of ones, not that of zeros. Each CCR cycle swaps at the
        complement of its co-necklace, and each PCR cycle but that of ones at any one label that
        ends in 0. Theorem 3’s line starts with the cycle of ones. Then come the CCR cycles by least
        state, each followed by the PCR cycles that swap to it.
      </Statement>
      <Statement name="Figure 1" figure={<FigureOne />}>
        One tree of the class, at n = 6. Each arrow is a swap, and all paths end at the cycle of
        ones. It is the rule Υ<sub>2</sub> below, with k = 0.
      </Statement>
      <Statement name="Theorem 11">
        Move the last 0 of u to the front, and call that w. The rule Υ<sub>1</sub> takes as b the
        largest member of K that does not exceed the number of zeros. It chooses the u whose w
        becomes a necklace when the rotation <Term name="Θ" /> is done b&nbsp;−&nbsp;1 times. It has
        2<sup>n−3</sup> distinct sequences.
      </Statement>
      <Statement name="Theorem 12">
        The rule Υ<sub>2</sub> does that rotation k times instead, where k starts at 0. It has Δ
        distinct sequences.
      </Statement>
      <Statement name="Example 3">
        <b>The slip of Example 2 again:</b> 16 distinct sequences are stated for Table 2, and there
        are 15.
      </Statement>
      <Statement name="Table 2">
        <b>The slip of Table 1 again:</b> the table’s k is one more than that of Theorem 12. So
        Figure 1 is the row printed as k = 1. Here the appendix’s program agrees with the theorem.
      </Statement>
    </section>
  );
}

export function Statements(): ReactNode {
  return (
    <>
      <TheRegister />
      <ClassPsi />
      <ClassUpsilon />
      <section>
        <h2>Cost and size</h2>
        <p>
          For each bit, a rule rotates one word and tests for one necklace. That takes O(n) time and
          space, a claim that is not checked here.
        </p>
        <Statement name="Section 5" figure={<SizeTable />}>
          <b>
            A slip: the family’s size is given as O(2<sup>n−3</sup>), a bound from above.
          </b>{' '}
          By the paper’s own theorems it is at least 2<sup>n−3</sup>, and Δ grows roughly as e
          <sup>n</sup>. So the family is larger than the paper says.
        </Statement>
      </section>
    </>
  );
}
