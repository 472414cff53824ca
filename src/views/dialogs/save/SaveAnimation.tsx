import { useEffect, useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/text/input-error.ts';
import { saveFile } from '../../../state/save-file.ts';
import type { Sheet } from '../../drawing/sheet.ts';
import { Problem } from '../../ui/Problem.tsx';
import { gifFrames } from './gif-frames.ts';
import { lazyScript, withAdvice } from '../../../loading/lazy-script.ts';

const GIF_ENCODER = lazyScript(() => import('../../drawing/gif-file.ts'), { onRequest: true });

interface Props {
  fileName: string;
  /** The number of steps, and the sheet at any position up to that. */
  steps: number;
  sheetAt: (position: number) => Sheet;
  /** Says what the animation shows. */
  children: string;
}

/** Playback as a looping GIF. Closing the dialog cancels it. */
export function SaveAnimation({ fileName, steps, sheetAt, children }: Props): ReactNode {
  const [running, setRunning] = useState<AbortController>();
  const [share, setShare] = useState(0);
  const [failure, setFailure] = useState<string>();
  useEffect(() => () => running?.abort(), [running]);

  async function save(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    setShare(0);
    setFailure(undefined);
    const frames = gifFrames(steps).map(({ position, milliseconds }) => ({
      milliseconds,
      sheet: () => sheetAt(position),
    }));
    try {
      const { gifFile } = await GIF_ENCODER.load();
      saveFile(fileName, await gifFile(frames, controller.signal, setShare));
    } catch (error) {
      if (controller.signal.aborted) return;
      setFailure(`Nothing was saved. ${withAdvice(messageOf(error))}`);
    }
    setRunning(undefined);
  }

  // One button starts and cancels, so that it keeps the focus. A double click only starts.
  return (
    <div className="row">
      <button
        onClick={({ detail }) => detail > 1 || (running ? setRunning(undefined) : void save())}
      >
        {running ? 'Cancel' : 'GIF'}
      </button>
      {running ? (
        <progress value={share} aria-label="Drawing the animation" />
      ) : (
        <span className="muted small">{children}</span>
      )}
      <Problem>{failure}</Problem>
    </div>
  );
}
