import type { ReactNode } from 'react';
import { sameSettings, type Settings } from '../../../../core/settings/settings.ts';
import { compareIn } from '../../../../state/actions/pins.ts';
import { asPin, listPins, type Pin } from '../../../../state/pins.ts';
import { TABS } from '../../../../state/tabs.ts';
import { COMPARED_PICTURES, useView, type ViewState } from '../../../../state/view.ts';
import type { Result } from '../../../../worker/pictures.ts';
import { PinButton } from '../../../dialogs/pin/PinButton.tsx';
import { PinChips } from '../../../dialogs/pin/PinChips.tsx';
import { together } from '../../../ui/Progress.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { InSlot } from '../../../ui/Slot.tsx';
import { useLongTask } from '../../../use-long-task.ts';
import { StageProgress } from '../StageProgress.tsx';
import { TooCrowded } from '../TooLarge.tsx';
import './compare.css';
import { CompareDrawing } from './CompareDrawing.tsx';
import { DifferenceList } from './DifferenceList.tsx';

/** The pin that the user chose, or else the first that is not the current rule. */
function pinToCompare(view: ViewState, current: Settings): Pin {
  const pins = listPins(view);
  return (
    pins.find(({ slot }) => slot === view.comparedPin) ??
    pins.find(({ settings }) => !sameSettings(settings, asPin(current))) ??
    pins[0]
  );
}

/** The current rule beside a pinned one. */
export default function CompareView({ result }: { result: Result }): ReactNode {
  const view = useView();
  const { comparedPicture } = view;
  const { n } = result.cycles;
  const { slot, settings } = pinToCompare(view, result.settings);
  const fits = n <= TABS[comparedPicture].maxOrder;
  const needsRings = fits && comparedPicture === 'rings';
  // A pin follows n at once, while the result is still that of the n before.
  const wanted = settings.n === n ? settings : undefined;
  const other = useLongTask(
    needsRings ? 'joinWithRings' : 'join',
    wanted,
    'Joining the pinned rule',
  );
  const lacksRings = needsRings && !result.rings;
  const own = useLongTask(
    'joinWithRings',
    lacksRings ? result.settings : undefined,
    'Arranging the cycles',
  );
  const [current, pinned] = [lacksRings ? own.value : result, other.value];

  function stage(): ReactNode {
    if (!fits)
      return (
        <TooCrowded facts={TABS[comparedPicture]} n={n}>
          <button className="primary" onClick={() => compareIn('tree')}>
            Compare the trees
          </button>
        </TooCrowded>
      );
    if (current && pinned)
      return <CompareDrawing {...{ current, pinned, slot, comparedPicture }} />;
    if (other.refusal)
      return (
        <div className="placeholder">
          <h2>The pinned rule gives no tree to compare</h2>
          <p className="muted">{other.refusal.message}</p>
        </div>
      );
    return (
      <>
        <p className="working-note">Arranging the cycles…</p>
        <StageProgress job={together([own.job, other.job])} />
      </>
    );
  }

  return (
    <>
      {stage()}
      <InSlot>
        <div className="compare-panel" role="group" aria-label="The comparison">
          <div className="row">
            <Segmented
              label="Compare in"
              options={COMPARED_PICTURES.map((name) => [name, TABS[name].title])}
              value={comparedPicture}
              onChange={compareIn}
            />
            <PinButton text="Pin this" />
          </div>
          <PinChips chosen={slot} />
          {pinned && <DifferenceList current={result} pinned={pinned} />}
        </div>
      </InSlot>
    </>
  );
}
