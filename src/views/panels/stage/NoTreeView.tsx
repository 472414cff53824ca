import { useMemo, type ReactNode } from 'react';
import { applySwaps, type Swapped } from '../../../core/edits/by-hand.ts';
import { fileStem } from '../../../core/export/file-name.ts';
import { MAX_HAND_ORDER } from '../../../core/limits.ts';
import { describeSettings } from '../../../core/settings/describe.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { counted } from '../../../core/text/notation.ts';
import { stateValue } from '../../../core/words/bits.ts';
import { walkPlayer } from '../../../state/playback.ts';
import { useResult, type NoTree } from '../../../state/result.ts';
import { useSelection } from '../../../state/selection.ts';
import type { Tab } from '../../../state/view.ts';
import SavePicture from '../../dialogs/save/SavePicture.tsx';
import { withFlawKeys, type Flawed } from '../../drawing/flaws.ts';
import { LegendList } from '../../drawing/LegendList.tsx';
import { DiagnosisText } from '../../notation/DiagnosisText.tsx';
import { PictureFrame } from './PictureFrame.tsx';
import { useBoard } from './use-board.ts';
import { useGraphBoard } from './use-graph-board.ts';

interface BoardProps {
  swapped: Swapped;
  emphasis: { cycle?: number; flawed: Flawed };
  saved: { stem: string; title: string };
}

function OnRings({ swapped, emphasis, saved }: BoardProps): ReactNode {
  // If the swaps leave one cycle, there is a walk, and the token shows its current state.
  const walk = useResult((state) => state.walk);
  const step = walkPlayer.use((player) => player.told);
  const state = walk && stateValue(walk.read(step, swapped.cycles.n));
  const [board] = useBoard(swapped, { ...emphasis, state, also: 'token' });
  const picture = withFlawKeys(board.picture, emphasis.flawed);
  return (
    <PictureFrame
      {...board}
      saveOptions={<SavePicture picture={picture} moment={board.moment} {...saved} />}
    >
      <LegendList items={picture.legend} />
    </PictureFrame>
  );
}

function OnGraph({ swapped, emphasis, saved }: BoardProps): ReactNode {
  const [board] = useGraphBoard(swapped, emphasis);
  const picture = withFlawKeys(board.picture, emphasis.flawed);
  return (
    <PictureFrame
      {...board}
      saveOptions={<SavePicture picture={picture} moment={emphasis} {...saved} />}
    >
      <LegendList items={picture.legend} />
    </PictureFrame>
  );
}

function Drawing({
  settings,
  diagnosis,
  tab,
}: Required<Omit<NoTree, 'fault'>> & { tab: Tab }): ReactNode {
  const { labels, closing, cutOff, cyclesLeft } = diagnosis;
  const cycle = useSelection((selection) => selection.cycle);
  const swapped = useMemo(() => applySwaps(feedbackOf(settings), labels), [settings, labels]);
  const Board = tab === 'graph' ? OnGraph : OnRings;
  const title = `${describeSettings(settings)}, leaving ${counted(cyclesLeft, 'cycle')}`;
  return (
    <Board
      swapped={swapped}
      emphasis={{ cycle, flawed: { cutOff, closing: closing.map(stateValue) } }}
      saved={{ stem: `${fileStem(settings)}-no-tree`, title }}
    />
  );
}

/** Shown instead of the usual picture when the formula's swaps do not form a tree, to show why. */
export default function NoTreeView({ noTree, tab }: { noTree: NoTree; tab: Tab }): ReactNode {
  const { settings, diagnosis, fault } = noTree;
  if (!diagnosis)
    return (
      <div className="placeholder of-result">
        <h2>The formula has a fault, so there is nothing to draw</h2>
        <p className="muted">{fault}</p>
      </div>
    );
  // The drawing needs no text here, since the steps panel shows the diagnosis.
  if (settings.n <= MAX_HAND_ORDER) return <Drawing {...{ settings, diagnosis, tab }} />;
  return (
    <div className="placeholder of-result" role="status">
      <DiagnosisText {...diagnosis} />
      <p className="muted">These swaps are drawn up to n = {MAX_HAND_ORDER}.</p>
    </div>
  );
}
