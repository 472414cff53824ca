import { Dices } from 'lucide-react';
import type { CSSProperties, ReactNode } from 'react';
import { parseParticipants } from '../../../core/export/trial-orders.ts';
import { randomParameter, reduceParameter } from '../../../core/rules/parameters/parameter.ts';
import { SEED } from '../../../core/rules/parameters/whole-number.ts';
import { parseOrder } from '../../../core/settings/settings.ts';
import { parseAlphabet, writeAlphabet } from '../../../core/text/alphabet.ts';
import { readWholeNumber } from '../../../core/text/whole-number.ts';
import { chooseAlphabet } from '../../../state/actions/view.ts';
import { seedOf, useView } from '../../../state/view.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { Stepper } from '../../ui/Stepper.tsx';
import { useField } from '../../ui/use-field.ts';
import { useKept } from '../../ui/use-kept.ts';

const KINDS: ['least' | 'random', string][] = [
  ['least', 'Least'],
  ['random', 'Random'],
];

export function AlphabetForm(): ReactNode {
  const view = useView();
  const { alphabet = '', order = 1, participants } = view;
  const seed = seedOf(view);
  const [lastSeed, keepSeed] = useKept('alphabet seed', '1');
  const chooseSeed = (k: bigint): void =>
    chooseAlphabet({ seed: String(reduceParameter(SEED, k, order)) });
  const symbols = useField(
    alphabet,
    (text) => chooseAlphabet({ alphabet: writeAlphabet(parseAlphabet(text)) }),
    alphabet,
  );
  const length = useField(
    String(order),
    (text) => chooseAlphabet({ order: parseOrder(text, 1) }),
    order,
  );
  const number = useField(seed ?? '', (text) => chooseSeed(SEED.parse(text, order)), seed);
  const people = useField(
    String(participants ?? ''),
    (text) =>
      chooseAlphabet(
        text.trim()
          ? { participants: parseParticipants(text), seed: seed ?? lastSeed }
          : { participants: undefined },
      ),
    participants,
  );

  function chooseKind(kind: 'least' | 'random'): void {
    if (seed !== undefined) keepSeed(seed);
    chooseAlphabet(
      kind === 'random' ? { seed: seed ?? lastSeed } : { seed: undefined, participants: undefined },
    );
  }

  return (
    <>
      <div className="row alphabet-form">
        <label className="symbols">
          Symbols
          <input {...symbols.input} placeholder="ACGT, or red,green,blue" autoCapitalize="off" />
        </label>
        <div>
          <span aria-hidden>n</span>
          <Stepper
            input={{ ...length.input, 'aria-label': 'Window length n', inputMode: 'numeric' }}
            labels={['Shorter windows', 'Longer windows']}
            stuck={order <= 1 ? -1 : undefined}
            onStep={(by) => chooseAlphabet({ order: order + by })}
          />
        </div>
        <Segmented
          label="Which sequence"
          options={KINDS}
          value={seed === undefined ? 'least' : 'random'}
          onChange={chooseKind}
        />
        <div
          className={seed === undefined ? 'seed unused' : 'seed'}
          style={{ '--digits': seed?.length } as CSSProperties}
        >
          <span aria-hidden>Seed</span>
          <Stepper
            input={{ ...number.input, 'aria-label': 'Seed', inputMode: 'numeric' }}
            labels={['Previous seed', 'Next seed']}
            onStep={(by) => chooseSeed((readWholeNumber(seed ?? '') ?? 0n) + BigInt(by))}
          />
          <IconButton
            icon={Dices}
            label="Any seed"
            quiet
            onClick={() => chooseSeed(randomParameter(SEED, order))}
          />
        </div>
        <label
          className="participants"
          title="For a study: a random order of trials for each participant"
        >
          Participants
          <input {...people.input} inputMode="numeric" placeholder="none" />
        </label>
      </div>
      <Problem {...people.problem} />
      <Problem {...symbols.problem} />
      <Problem {...length.problem} />
      <Problem {...number.problem} />
    </>
  );
}
