import { showInLab } from '../../../state/actions/paper.ts';
import { tryByHand } from '../../../state/actions/settings.ts';
import { openPaper } from '../../../state/actions/view.ts';
import { Figure } from '../../drawing/Figure.tsx';
import { Differences } from '../../notation/Differences.tsx';
import { labelPicture } from '../../pictures/label/label-picture.ts';
import { ignoreSecondClick } from '../../ui/second-click.ts';
import { Exercise } from './Exercise.tsx';
import { RunsFigure } from './RunsFigure.tsx';
import { salaTree } from './trees.ts';

export const RECAP_PARTS = [
  <Exercise
    idea={[
      'A tick rotates the differences. Once round, an even number of ≠ gives the state back: a grey cycle. An odd number gives its complement: a blue one.',
      'A swap at the label u joins the grey cycle of u to the blue cycle of u~u. A tree of swaps gives a de Bruijn sequence.',
    ]}
    figure={<Differences start="011010" />}
  />,
  <Exercise
    idea={[
      '1. Colours alternate: only one conjugate has equal first and last bits.',
      '2. Grey to blue, the longest run of zeros never shortens: u ends or starts with 1, so u~u holds that run whole.',
      '3. Blue to grey, it grows: u~u is a necklace, so u starts with that run and ends in 0. Repeating u adds that 0.',
    ]}
    figure={<Figure picture={labelPicture({ u: '00010', from: 'CCR', showsRuns: true })} moment />}
  />,
  <Exercise
    idea={[
      'So the run grows at every second arrow, and no path comes back: the swaps form a tree. Other choices in the grey cycles give other sequences.',
      'The lab lines the cycles up by their smallest state, which groups those whose longest runs are equal.',
    ]}
    figure={<RunsFigure />}
  >
    <div className="row" onClick={ignoreSecondClick}>
      <button onClick={() => showInLab({ settings: salaTree.settings, layout: 'order' })}>
        See the proof
      </button>
      <button onClick={openPaper}>Check the paper</button>
      <button onClick={tryByHand}>Try By hand</button>
    </div>
  </Exercise>,
];
