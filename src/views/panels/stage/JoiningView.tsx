import { useEffect, useEffectEvent, useMemo, useRef, type ReactNode } from 'react';
import { exchangeWith } from '../../../state/actions/tree.ts';
import { showJoin } from '../../../state/actions/view.ts';
import { visitState } from '../../../state/actions/walk.ts';
import { useIsWalking } from '../../../state/playback.ts';
import { clearSelection, pointAt, selectCycle, type Selection } from '../../../state/selection.ts';
import { WALK_KEY } from '../../drawing/legend.ts';
import { LegendList } from '../../drawing/LegendList.tsx';
import type { JoiningPicture, Target } from '../../drawing/picture.ts';
import type { CameraControl } from '../../drawing/use-camera.ts';
import { usePane, type Pane } from '../../drawing/use-pane.ts';
import { lazyView } from '../../ui/lazy-view.tsx';
import { focusOf } from './focus.ts';
import { PictureFrame } from './PictureFrame.tsx';
import { SelectionCue } from './SelectionCue.tsx';
import { useMoment } from './use-moment.ts';

const SaveJoining = lazyView(() => import('../../dialogs/save/SaveJoining.tsx'));

interface Props {
  picture: JoiningPicture;
  /** A second rule's picture, to compare with. */
  beside?: JoiningPicture;
  /** Given by a view whose picture depends on the pane's shape. */
  pane?: Pane;
  /** A caption to show under the picture. */
  children?: ReactNode;
}

/** Shows a picture of the rule's cycles at the current moment of playback. */
export function JoiningView({ picture: plain, beside, pane: given, children }: Props): ReactNode {
  const own = usePane();
  const pane = given ?? own;
  const camera = useRef<CameraControl>(null);
  const moment = useMoment(plain.joining);
  const isWalking = useIsWalking();
  const picture = useMemo(
    // A picture with no legend, the plain graph, gets none for the walk either.
    () =>
      isWalking && plain.legend.length > 0
        ? { ...plain, legend: [...plain.legend, WALK_KEY] }
        : plain,
    [plain, isWalking],
  );

  // Pan to a new selection. If it came from a search, also zoom in far enough to read it.
  const onSelect = useEffectEvent(({ cycle, state, isSought }: Selection) => {
    const { view, reveal } = camera.current!;
    if (cycle === undefined || view.width === 0) return;
    const isTooSmall = isSought && view.k < 0.75 * picture.readableScale;
    reveal(
      picture.locate(state === undefined ? { cycle } : { state }),
      isTooSmall ? picture.readableScale : undefined,
    );
  });
  useEffect(() => onSelect(moment.selection), [moment.selection]);
  useEffect(() => () => pointAt(undefined), []);

  function choose(target: Target | undefined): void {
    if (!target) clearSelection();
    else if ('join' in target) (target.isDrop ? exchangeWith : showJoin)(target.join);
    else if ('state' in target) visitState(target.state);
    else selectCycle(target.cycle);
  }

  function point(target: Target | undefined): void {
    if (target && 'state' in target && !picture.treeLayout) pointAt(target.state, target.isPair);
    else pointAt(undefined);
  }

  return (
    <PictureFrame
      {...{ pane, picture, beside, moment, camera }}
      className={picture.graphLayout ? 'of-result graph' : 'of-result'}
      focus={() => focusOf(picture, moment)}
      caption={children}
      onChoose={choose}
      onPoint={point}
      saveOptions={<SaveJoining {...{ picture, beside, moment }} />}
    >
      <LegendList items={picture.legend} />
      <SelectionCue cycles={picture.joining.cycles} />
    </PictureFrame>
  );
}
