/** The three premises of the proof, each with its reason. */

import type { ReactNode } from 'react';
import { Figure } from '../../drawing/Figure.tsx';
import { labelPicture, type LabelPair } from '../../pictures/label/label-picture.ts';
import { Prediction } from './Prediction.tsx';

function rowsOf(pair: LabelPair): (isAnswered: boolean) => ReactNode {
  const picture = labelPicture(pair);
  return (isAnswered) => <Figure picture={picture} moment={isAnswered} />;
}

export const FACTS_PARTS = [
  <Prediction
    name="colours alternate"
    idea="A swap joins two conjugates, `0`u and `1`u. Each starts a row here. Recall that a state is grey when its first and last bits are equal."
    task="`101001` is grey. Predict the colour of `001001`."
    choices={['Grey', 'Blue']}
    right="Blue"
    reason="Fact 1: colours alternate. Conjugates share their last bit but not their first, so exactly one is grey. Its cycle repeats u, and the blue one repeats u~u."
    hint="Compare its first bit with its last."
    figure={rowsOf({ u: '01001', from: 'PCR' })}
  />,
  <Prediction
    name="grey to blue"
    idea="“The run” now means a cycle’s longest run of zeros. A grey cycle swaps where u ends in 1, so no run of zeros crosses from one u into the next."
    task="Predict the blue cycle’s run."
    choices={['Shorter', 'At least as long']}
    right="At least as long"
    reason="Fact 2: from grey to blue, the run never shortens. It lies inside u, so u~u has it too. Likewise if u starts with 1."
    hint="Look for the same zeros in the blue row."
    figure={rowsOf({ u: '01001', from: 'PCR', showsRuns: true })}
  />,
  <Prediction
    name="blue to grey"
    idea="A blue cycle swaps where u~u is a necklace. As the smallest rotation, u~u starts with the run and ends in 1. The run lies inside u, because ~u starts with 1."
    task="Predict the grey cycle’s run."
    choices={['Longer', 'Not longer']}
    right="Longer"
    reason="Fact 3: from blue to grey, the run grows. ~u ends in 1, so u ends in 0. Repeating u adds that 0 to the run."
    hint="Look where one u meets the next."
    figure={rowsOf({ u: '00010', from: 'CCR', showsRuns: true })}
  />,
];
