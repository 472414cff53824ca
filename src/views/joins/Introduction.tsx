import type { ReactNode } from 'react';
import { registerOf, type Joining } from '../../core/joining.ts';
import { MAX_BEADS_ORDER } from '../../core/limits.ts';
import { counted, formatCount } from '../../core/notation.ts';
import { useView } from '../../state/view.ts';

/** What a newcomer needs before the first join. */
export function Introduction({ joining }: { joining: Joining }): ReactNode {
  const { n, count } = joining.cycles;
  const register = registerOf(joining.settings);
  const offersRings = useView((view) => view.tab !== 'rings') && n <= MAX_BEADS_ORDER;
  return (
    <>
      <h2>{counted(count, 'cycle')}, to be joined into one</h2>
      <ol className="introduction">
        <li>
          A <b>state</b> is a pattern of {n} bits. The {register.title} ({register.name}) drops its
          first bit and appends a new one, giving its <b>successor</b>.
        </li>
        <li>
          Left alone, the register splits the {formatCount(2 ** n)} states into {formatCount(count)}{' '}
          short <b>cycles</b>. Each is known by the {register.wordLength(n)}-bit word that it
          repeats.
        </li>
        <li>
          Two states that differ only in their first bit are a <b>conjugate pair</b>. Swapping their
          successors joins their cycles.
        </li>
        <li>
          The rule picks {counted(count - 1, 'pair')}. They leave one cycle through every state: a
          de Bruijn sequence.
        </li>
      </ol>
      <p className="invitation">
        Press Play.{' '}
        {offersRings && (
          <>
            Or{' '}
            <button className="link" onClick={() => useView.setState({ tab: 'rings' })}>
              see them as rings
            </button>{' '}
            first.
          </>
        )}
      </p>
    </>
  );
}
