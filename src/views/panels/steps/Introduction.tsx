import { GraduationCap } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { MAX_BEADS_ORDER } from '../../../core/limits.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { resumeLesson } from '../../../state/actions/view.ts';
import { factsOf, useView } from '../../../state/view.ts';
import { Maths } from '../../notation/Maths.tsx';
import { Term } from '../../notation/Term.tsx';
import { Labelled } from '../../ui/Labelled.tsx';
import { PictureNote } from './PictureNote.tsx';

/** What a newcomer needs before the first join. */
export function Introduction({ joining }: { joining: Joining }): ReactNode {
  const { n, count } = joining.cycles;
  const { register } = joining.settings;
  const hasBeads = useView((view) => factsOf(view).hasBeads) && n <= MAX_BEADS_ORDER;
  return (
    <div className="introduction stack">
      <p className="lead">
        A <Term name="de Bruijn sequence" /> is a loop holding every {n}-bit pattern exactly once.
      </p>
      <p>
        {register ? 'The' : 'A'} <Term name="register" />{' '}
        {register && <Maths>{`${feedbackOf(joining.settings).formula} `}</Maths>}
        {count === 1 ? (
          'already runs through every pattern in one cycle, so there is nothing to join.'
        ) : (
          <>
            splits the patterns into {formatCount(count)} <Term name="cycle">cycles</Term>.{' '}
            <b>Play</b> joins them into one.
          </>
        )}
      </p>
      <PictureNote settings={joining.settings} />
      <button id="invitation" className="invitation" onClick={resumeLesson}>
        <Labelled icon={GraduationCap} text="Lesson" />
      </button>
      {hasBeads && (
        <p className="muted">
          Point at a bead. Its bit and the next {n - 1} spell one pattern, a <Term name="state" />.
        </p>
      )}
    </div>
  );
}
