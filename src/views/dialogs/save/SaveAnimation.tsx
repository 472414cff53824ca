import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/text/input-error.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { saveFile } from '../../../state/save-file.ts';
import { pictureArtwork } from '../../drawing/picture-artwork.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';
import { sheetOf, type Trimmings } from '../../drawing/sheet.ts';
import { Problem } from '../../ui/Problem.tsx';
import { joinFrames } from './join-frames.ts';
import { lazyScript, withAdvice } from '../../../loading/lazy-script.ts';

const GIF_ENCODER = lazyScript(() => import('../../drawing/gif-file.ts'), { onRequest: true });

interface Props {
  picture: JoiningPicture;
  fileName: string;
  titleAt: (moment: Moment) => Notation;
  trimmings: Trimmings;
}

/** The joining as a looping GIF. Closing the dialog cancels it. */
export function SaveAnimation({ picture, fileName, titleAt, trimmings }: Props): ReactNode {
  const [running, setRunning] = useState<AbortController>();
  const [share, setShare] = useState(0);
  const [failure, setFailure] = useState<string>();
  useEffect(() => () => running?.abort(), [running]);

  async function save(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    setShare(0);
    setFailure(undefined);
    const frames = joinFrames(picture.joining.tree.child.length).map(
      ({ milliseconds, ...joins }) => {
        const moment = { ...joins, selection: {} };
        return {
          milliseconds,
          sheet: () => sheetOf(pictureArtwork(picture, moment, titleAt(moment)), trimmings),
        };
      },
    );
    try {
      const { gifFile } = await GIF_ENCODER.load();
      saveFile(fileName, await gifFile(frames, controller.signal, setShare));
    } catch (error) {
      if (controller.signal.aborted) return;
      setFailure(`Nothing was saved. ${withAdvice(messageOf(error))}`);
    }
    setRunning(undefined);
  }

  // One button starts and cancels, so that it keeps the focus.
  return (
    <div className="row">
      <button onClick={() => (running ? setRunning(undefined) : void save())}>
        {running ? 'Cancel' : 'GIF'}
      </button>
      {running ? (
        <progress value={share} aria-label="Drawing the animation" />
      ) : (
        <span className="muted small">Every join in turn, as a looping animation for slides.</span>
      )}
      <Problem>{failure}</Problem>
    </div>
  );
}
