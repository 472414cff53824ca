import { ImageDown, LocateFixed, Maximize, Presentation, ZoomIn, ZoomOut } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { useIsWalking } from '../../state/playback.ts';
import { togglePresenting } from '../../state/present.ts';
import { useView } from '../../state/view.ts';
import { DialogButton } from '../shared/DialogButton.tsx';
import { IconButton } from '../shared/IconButton.tsx';
import { Labelled } from '../shared/Labelled.tsx';
import { lazyView } from '../shared/lazy-view.tsx';
import { legendFor } from './legend.ts';
import { LegendList } from './LegendList.tsx';
import type { Picture } from './picture.ts';
import { SelectionCue } from './SelectionCue.tsx';

const SaveOptions = lazyView(() => import('../save/SaveOptions.tsx'));

export type CameraCommand = 'in' | 'out' | 'fit';

interface Props {
  picture: Picture;
  command: (command: CameraCommand) => void;
}

/** The legend and the buttons under a picture. They do not change from frame to frame. */
export const PictureFoot = memo(function PictureFoot({ picture, command }: Props): ReactNode {
  const follow = useView((view) => view.follow);
  const isWalking = useIsWalking();
  const isPresenting = useView((view) => view.present);
  function toggleFollow(): void {
    command('fit');
    useView.setState({ follow: !follow });
  }
  if (isPresenting) return null;
  return (
    <div className="picture-foot">
      <LegendList items={legendFor(picture.legend, isWalking)} />
      <SelectionCue cycles={picture.joining.cycles} />
      <div className="camera-buttons">
        <button
          className="quiet icon"
          aria-label="Follow"
          title="Follow the action"
          aria-pressed={follow}
          onClick={toggleFollow}
        >
          <LocateFixed />
        </button>
        <IconButton icon={ZoomOut} label="Zoom out" quiet onClick={() => command('out')} />
        <IconButton icon={ZoomIn} label="Zoom in" quiet onClick={() => command('in')} />
        <IconButton icon={Maximize} label="Fit" quiet onClick={() => command('fit')} />
        <DialogButton
          icon={ImageDown}
          label="Save"
          title="Save the picture or the tree"
          className="quiet"
        >
          {() => <SaveOptions picture={picture} />}
        </DialogButton>
        <button className="quiet" title="Present (F)" onClick={togglePresenting}>
          <Labelled icon={Presentation} text="Present" />
        </button>
      </div>
    </div>
  );
});
