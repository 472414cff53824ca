import { easeCubicInOut, groups, range } from 'd3';
import { fittedView } from '../../layout/camera.ts';
import { alongLine, clamp, mix, mixPoints } from '../../layout/geometry.ts';
import type { Morph } from '../../layout/morph.ts';
import { BEAD_RADIUS } from '../../layout/rings/sizes.ts';
import { beadMarks, stateBead } from './beads.ts';
import type { Mark } from './marks.ts';
import type { JoiningPicture } from './picture.ts';
import { batch, tracePoints } from './shapes.ts';

/** Each state's line is resampled into this many segments, so that its two shapes can be interpolated. */
const PIECES = 16;
/** The fraction of the transition, at each end, in which the marks that do not morph fade out or in. */
const FADE = 0.14;

function faded(marks: Mark[], share: number): Mark[] {
  return share <= 0 ? [] : marks.map((mark) => ({ ...mark, opacity: (mark.opacity ?? 1) * share }));
}

/** The transition from the graph (t = 0) to the rings (t = 1). Each state moves between its places in the two. */
export function betweenPictures(
  graph: JoiningPicture,
  rings: JoiningPicture,
  t: number,
): JoiningPicture {
  const { cycles } = rings.joining;
  const moved = easeCubicInOut(clamp((t - FADE / 2) / (1 - FADE), 0, 1));
  const [first, last] = [1 - t / FADE, 1 - (1 - t) / FADE];
  return {
    ...(t < 0.5 ? graph : rings),
    pick: undefined,
    draw(size, moment) {
      // The two have different units, so interpolate in screen pixels, with each picture zoomed to fit.
      const views = [graph, rings].map((picture) => fittedView(picture, size));
      const [from, to] = [graph, rings].map((picture, i) =>
        picture.linksAt!(moment).map((link) =>
          range(PIECES + 1).map((piece) => views[i].toScreen(alongLine(link, piece / PIECES))),
        ),
      );
      const links = from.map((link, state) =>
        link.map((point, i) => mixPoints(point, to[state][i], moved)),
      );
      const beads = links.map(([start], state) => stateBead(cycles, state, start));
      const moving = [
        ...groups(links.keys(), (state) => beads[state].look.line).flatMap(([stroke, states]) =>
          batch(states, { name: 'moving', stroke, width: 1.8 }, (pen, state) =>
            tracePoints(pen, links[state]),
          ),
        ),
        ...beadMarks(beads, mix(2.5, BEAD_RADIUS * views[1].k, moved)),
      ];
      return [
        ...(first > 0 ? faded(graph.draw(views[0], moment), first) : []),
        ...(last > 0 ? faded(rings.draw(views[1], moment), last) : []),
        ...faded(moving, Math.min(1, 2 * (1 - first), 2 * (1 - last))),
      ];
    },
  };
}

/** Animates the `t` of `betweenPictures`: 0 for the graph, 1 for the rings. */
export const comingApart: Morph<boolean, number> = (showsRings, before) => {
  const to = Number(showsRings);
  const at = (t: number): number => mix(before!.shown, to, t);
  return { to, glide: before && { milliseconds: 1600 * Math.abs(to - before.shown) + 1, at } };
};
