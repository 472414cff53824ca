import { range } from 'd3';
import type { ReactNode } from 'react';
import { MAX_JOIN_SLIDES, MAX_WALK_SLIDES } from '../../../core/limits.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { beamerFile } from '../../drawing/latex/tikz-file.ts';
import { momentAt } from '../../drawing/moments.ts';
import { pictureArtwork } from '../../drawing/picture-artwork.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';
import {
  IMAGE_PAGE,
  sheetOf,
  SLIDE_PAGE,
  type Page,
  type Sheet,
  type Trimmings,
} from '../../drawing/sheet.ts';
import { printed } from '../../drawing/theme.ts';
import { SaveAnimation } from './SaveAnimation.tsx';
import { SaveButton } from './SaveButton.tsx';

interface Props {
  picture: JoiningPicture;
  /** What is on screen. The files keep its selection, and follow its walk if it has one. */
  moment: Moment;
  stem: string;
  titleAt: (moment: Moment) => Notation;
  trimmings: Trimmings;
}

/** Every step of playback, as a GIF or as slides. */
export function SaveSteps({ picture, moment, stem, titleAt, trimmings }: Props): ReactNode {
  const { joining } = picture;
  const { walk } = moment;
  const steps = walk ? joining.bits.length : joining.tree.child.length;
  if (steps === 0) return null;
  function sheetAt(position: number, page: Page): Sheet {
    const at = { ...moment, ...momentAt(joining, position, walk?.origin) };
    return sheetOf(pictureArtwork(picture, at, titleAt(at), page), trimmings);
  }
  const lastSlide = walk ? Math.min(steps, MAX_WALK_SLIDES) : steps;
  const slides = (): string =>
    beamerFile(
      range(lastSlide + 1).map((step) => () => sheetAt(step, SLIDE_PAGE)),
      printed,
    );
  const name = walk ? `${stem}-walk` : stem;
  const walkSteps =
    lastSlide < steps ? `each of the walk’s first ${lastSlide} steps` : 'each step of the walk';
  return (
    <>
      <SaveAnimation
        fileName={`${name}.gif`}
        steps={steps}
        sheetAt={(position) => sheetAt(position, IMAGE_PAGE)}
      >
        {`${walk ? 'The whole walk' : 'Every join in turn'}, as a looping animation.`}
      </SaveAnimation>
      <div className="row">
        <SaveButton
          label="Slides"
          fileName={`${name}-slides.tex`}
          make={slides}
          disabled={lastSlide > MAX_JOIN_SLIDES}
        />
        <span className="muted small">
          {lastSlide > MAX_JOIN_SLIDES
            ? `Slides are offered for up to ${MAX_JOIN_SLIDES} joins. Lower n.`
            : `A Beamer frame, with a slide for ${walk ? walkSteps : 'each join'}.`}
        </span>
      </div>
    </>
  );
}
