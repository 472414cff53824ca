import { Hash, Shuffle } from 'lucide-react';
import { useMemo, useRef, type ReactNode } from 'react';
import { fileStem } from '../../../core/export/file-name.ts';
import { identifyCycle } from '../../../core/registers/cycles.ts';
import { countCycles } from '../../../core/registers/feedback.ts';
import { nextState } from '../../../core/rules/rule.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { hasSurroundings, ruleOf } from '../../../core/settings/settings.ts';
import { counted, formatLarge } from '../../../core/text/notation.ts';
import {
  afterCrossing,
  crossedBy,
  surroundingsOf,
  type Bridge,
} from '../../../core/walk/surroundings.ts';
import type { Walk } from '../../../core/walk/walk.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { layOutSurroundings, surroundingsMorph } from '../../../layout/surroundings-layout.ts';
import { placeOn, placeRing } from '../../../layout/surroundings-lines.ts';
import { startWalkAt, startWalkAtRandom } from '../../../state/actions/walk.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { useResult } from '../../../state/result.ts';
import { useView } from '../../../state/view.ts';
import SavePicture from '../../dialogs/save/SavePicture.tsx';
import { Hotspot } from '../../drawing/Hotspot.tsx';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { useMorph } from '../../drawing/use-morph.ts';
import { usePane } from '../../drawing/use-pane.ts';
import { Maths } from '../../notation/Maths.tsx';
import {
  describeRing,
  surroundingsPicture,
} from '../../pictures/surroundings/surroundings-picture.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { Popover } from '../../ui/Popover.tsx';
import { ExactCounts } from './ExactCounts.tsx';
import { PictureFrame } from './PictureFrame.tsx';

const GLIDE_MS = 700;

function NearWalk({ walk }: { walk: Walk }): ReactNode {
  const pane = usePane();
  const camera = useRef<CameraControl>(null);
  const { width, height } = pane.size;
  const rule = useMemo(() => ruleOf(walk.settings), [walk.settings]);
  const crossedAt = useMemo(() => crossedBy(walk), [walk]);
  const milliseconds = walkPlayer.use(({ playing, rate }) =>
    playing ? Math.min(GLIDE_MS, 4000 / rate) : GLIDE_MS,
  );
  // In fast playback the walk leaves a ring before it can be seen, so use the throttled step, as the text does.
  const step = walkPlayer.use((player) => (player.rate > 200 ? player.told : player.step));
  const [state, crossed] = [walk.read(step, rule.n), crossedAt(step)];
  const key = identifyCycle(rule.feedback, state).representative;

  const around = useMemo(() => surroundingsOf(rule, key, crossed), [rule, key, crossed]);
  const laid = useMemo(
    () => ({ discs: layOutSurroundings(around, { width, height }), milliseconds }),
    [around, width, height, milliseconds],
  );
  const { shown: discs } = useMorph(laid, surroundingsMorph);
  const picture = useMemo(
    () => surroundingsPicture(around, discs, { width, height }),
    [around, discs, width, height],
  );

  function cross(bridge: Bridge | undefined): void {
    if (!bridge) return;
    if (!useView.getState().follow) camera.current?.flyTo();
    const exit = around.ring.states[bridge.from];
    startWalkAt(nextState(rule, exit), { crossed: afterCrossing(crossed, exit) });
  }

  const neighbourButtons = (view: Viewport): ReactNode =>
    around.bridges.map((bridge, i) => {
      const isBack = bridge.ring.key === around.behind[0]?.ring.key;
      return (
        // Keyed by index, so that the button keeps the focus after a move to another ring. It handles only
        // keyboard clicks: a pointer's click bubbles up to the surface, which picks the nearest ring.
        <Hotspot
          key={i}
          className="neighbour"
          view={view}
          disc={discs.get(bridge.ring.key)!}
          title={`Go ${isBack ? 'back to the' : `to neighbour ${i + 1}, a`} ${describeRing(bridge.ring)}`}
          onMouseDownCapture={(event) => event.preventDefault()}
          onClick={(event) => {
            if (event.detail > 0) return;
            event.stopPropagation();
            cross(bridge);
          }}
        />
      );
    });

  const stem = `${fileStem(walk.settings)}-surroundings`;
  const title = `${describeSettings(walk.settings)}: the walk after ${counted(step, 'bit')}`;
  return (
    <PictureFrame
      {...{ pane, picture, camera, moment: state }}
      role="group"
      focus={() => placeOn(placeRing(around.ring, discs), around.ring.states.indexOf(state))}
      overlay={neighbourButtons}
      onChoose={cross}
      saveOptions={<SavePicture {...{ picture, moment: state, stem, title }} />}
    >
      <p className="surroundings-hint">
        <Maths>{`One of ${formatLarge(countCycles(rule.feedback)!)} rings${around.behind.length > 0 ? '. You came from the left. Click a neighbour' : '. Click a neighbour, or press Play'}.`}</Maths>
      </p>
      <button className="quiet" title="Go to any ring" onClick={startWalkAtRandom}>
        <Labelled icon={Shuffle} text="Any ring" />
      </button>
    </PictureFrame>
  );
}

/**
 * Shown when there are too many cycles to draw. It draws only those near the walk, found from the rule's test alone.
 */
export function SurroundingsView(): ReactNode {
  const walk = useResult((state) => state.walk);
  return (
    <>
      <div className="view-tools">
        <Popover className="quiet" label="Counts" face={<Labelled icon={Hash} text="Counts" />}>
          {() => <ExactCounts />}
        </Popover>
      </div>
      {walk && hasSurroundings(walk.settings) && <NearWalk walk={walk} />}
    </>
  );
}
