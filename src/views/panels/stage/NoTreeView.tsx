import { useEffect, useEffectEvent, useMemo, useRef, type ReactNode, type RefObject } from 'react';
import { applySwaps, type Swapped } from '../../../core/edits/by-hand.ts';
import { fileStem } from '../../../core/export/file-name.ts';
import { MAX_HAND_ORDER } from '../../../core/limits.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { feedbackOf, type Settings } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import { stateValue } from '../../../core/words/bits.ts';
import { openTab } from '../../../state/actions/view.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { useResult, type NoTree } from '../../../state/result.ts';
import {
  clearSelection,
  selectCycle,
  selectState,
  useSelection,
} from '../../../state/selection.ts';
import { HOME_TAB } from '../../../state/tabs.ts';
import { useView } from '../../../state/view.ts';
import type { Diagnosis } from '../../../worker/formula.ts';
import SavePicture from '../../dialogs/save/SavePicture.tsx';
import { withFlawKeys, type Flawed } from '../../drawing/flaws.ts';
import { LegendList } from '../../drawing/LegendList.tsx';
import type { SurfaceProps } from '../../drawing/Surface.tsx';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { usePane } from '../../drawing/use-pane.ts';
import { FlawList } from '../../notation/FlawList.tsx';
import { noTreePicture } from '../../pictures/tree/no-tree-picture.ts';
import { PictureFrame } from './PictureFrame.tsx';
import { SelectionCue } from './SelectionCue.tsx';
import { useBoard } from './use-board.ts';
import { useGraphBoard } from './use-graph-board.ts';

interface Props {
  settings: Settings;
  diagnosis: Diagnosis;
}

/** If the swaps leave one cycle, there is a walk, and once it has begun the token shows its state. */
function useWalkedState(n: number): number | undefined {
  const walk = useResult((state) => state.walk);
  const step = walkPlayer.use((player) => player.told);
  return walk && step > 0 ? stateValue(walk.read(step, n)) : undefined;
}

function Frame<When, Picked>({
  settings,
  diagnosis,
  ...surface
}: Props & SurfaceProps<When, Picked> & { camera?: RefObject<CameraControl | null> }): ReactNode {
  const { picture, moment } = surface;
  const isPresenting = useView((view) => view.present);
  const stem = `${fileStem(settings)}-no-tree`;
  const title = `${describeSettings(settings)}, leaving ${counted(diagnosis.cyclesLeft, 'cycle')}`;
  return (
    <PictureFrame
      {...surface}
      // In the lab, the list stands beside the picture.
      caption={
        isPresenting && <FlawList {...diagnosis} onCycle={selectCycle} onState={selectState} />
      }
      saveOptions={<SavePicture {...{ picture, moment, stem, title }} />}
    >
      <LegendList items={picture.legend ?? []} />
      <SelectionCue cycles={diagnosis.cycles} />
    </PictureFrame>
  );
}

function AsNodes({ settings, diagnosis }: Props): ReactNode {
  const pane = usePane();
  const camera = useRef<CameraControl>(null);
  const selection = useSelection();
  const state = useWalkedState(settings.n);
  const picture = useMemo(() => noTreePicture({ settings, ...diagnosis }), [settings, diagnosis]);
  const moment = useMemo(() => {
    const walk =
      state === undefined ? undefined : { origin: 0, steps: 0, state, next: state, between: 0 };
    return { selection, walk };
  }, [selection, state]);

  // In a large picture, a selected cycle is too small to read until the camera comes closer.
  const reveal = useEffectEvent((cycle: number) => {
    const { x, y } = diagnosis.layout;
    const { view, reveal: moveTo } = camera.current!;
    const isTooSmall = view.k < 0.75 * picture.readableScale;
    if (view.width > 0)
      moveTo({ x: x[cycle], y: y[cycle] }, isTooSmall ? picture.readableScale : undefined);
  });
  useEffect(() => void (selection.cycle !== undefined && reveal(selection.cycle)), [selection]);

  return (
    <Frame
      {...{ settings, diagnosis, pane, camera, picture, moment }}
      className="of-result"
      onChoose={(target) => {
        if (!target) clearSelection();
        else if ('state' in target) selectState(target.state);
        else selectCycle(target.cycle);
      }}
    />
  );
}

function useSwapped({ settings, diagnosis }: Props): [Swapped, { cycle?: number; flawed: Flawed }] {
  const { labels, cutOff, forest } = diagnosis;
  const cycle = useSelection((selection) => selection.cycle);
  const swapped = useMemo(() => applySwaps(feedbackOf(settings), labels), [settings, labels]);
  return [swapped, { cycle, flawed: { cutOff, circuit: forest.circuit.labels.map(stateValue) } }];
}

function OnRings(props: Props): ReactNode {
  const [swapped, emphasis] = useSwapped(props);
  const state = useWalkedState(props.settings.n);
  const [board] = useBoard(swapped, { ...emphasis, state, also: 'token' });
  return <Frame {...props} {...board} picture={withFlawKeys(board.picture, emphasis.flawed)} />;
}

function OnGraph(props: Props): ReactNode {
  const [swapped, emphasis] = useSwapped(props);
  const [board] = useGraphBoard(swapped, emphasis);
  return <Frame {...props} {...board} picture={withFlawKeys(board.picture, emphasis.flawed)} />;
}

const VIEWS = { nodes: AsNodes, rings: OnRings, graph: OnGraph };

/** Shown instead of the usual picture when the formula's swaps do not form a tree, to show why. */
export default function NoTreeView({
  noTree,
  flawsOn,
}: {
  noTree: NoTree;
  flawsOn: keyof typeof VIEWS;
}): ReactNode {
  const { settings, diagnosis, fault } = noTree;
  if (!diagnosis)
    return (
      <div className="placeholder of-result">
        <h2>The formula has a fault, so there is nothing to draw</h2>
        <p className="muted">{fault}</p>
      </div>
    );
  const View = VIEWS[flawsOn];
  if (flawsOn === 'nodes' || settings.n <= MAX_HAND_ORDER)
    return <View {...{ settings, diagnosis }} />;
  return (
    <div className="placeholder of-result">
      <h2>If the swaps do not form a tree, this tab draws them only up to n = {MAX_HAND_ORDER}</h2>
      <button className="primary" onClick={() => openTab(HOME_TAB)}>
        Show them in the Tree tab
      </button>
    </div>
  );
}
