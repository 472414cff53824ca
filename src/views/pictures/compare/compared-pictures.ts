/** Turns a picture of each of two rules into the two sides of a comparison. */

import { describeDifference } from '../../../core/edits/difference.ts';
import type { Joining } from '../../../core/joining/joining.ts';
import { haveSameCycles } from '../../../core/settings/settings.ts';
import { unicodeText, type Notation } from '../../../core/text/notation.ts';
import { DIFFERS, KEY_SIZE, lineKey } from '../../drawing/legend.ts';
import type { Mark, Paint } from '../../drawing/marks.ts';
import { momentAt } from '../../drawing/moments.ts';
import type { JoiningPicture, Moment, Target } from '../../drawing/picture.ts';

export interface Side {
  picture: JoiningPicture;
  name: Notation;
  /** The rule's line, as in its chip and in plots. */
  paint: Paint;
  /** The joins whose pair the other rule does not swap. */
  differing: number[];
}

/** Room above the picture for the rule's name, in pixels. */
const TITLE_ROOM = 26;

function titleMarks({ name, paint }: Side, width: number): Mark[] {
  const [x, y] = [KEY_SIZE.width + 12, TITLE_ROOM / 2];
  const size = Math.min(13, (width - x) / (0.55 * unicodeText(name).length));
  return [
    ...lineKey(name, paint).key({ x: 8 + KEY_SIZE.width / 2, y }),
    { x, y, text: name, size, colour: 'ink', weight: 600, anchor: 'start', halo: true },
  ];
}

/** The pinned rule's picture, made to take the current rule's moments and to return its targets. */
function inStepWith(current: Joining, picture: JoiningPicture): JoiningPicture {
  const { joining } = picture;
  const { cycleOfState, representative } = joining.cycles;
  const isAlike = haveSameCycles(current.settings, joining.settings);
  // Trees of different registers may have different numbers of joins. Both still start and end together.
  const [currentJoins, pinnedJoins] = [current, joining].map(({ tree }) => tree.child.length);
  const pinnedPosition = (joins: number): number =>
    currentJoins === pinnedJoins
      ? joins
      : currentJoins === 0
        ? pinnedJoins
        : Math.round((joins * pinnedJoins) / currentJoins);

  function pinnedMoment(moment: Moment): Moment {
    const { walk, joins, selection } = moment;
    const at = walk
      ? momentAt(joining, walk.steps, joining.positionOf[current.stateAt[walk.origin]])
      : momentAt(joining, pinnedPosition(joins));
    const { state } = selection;
    return {
      ...moment,
      ...at,
      walk: at.walk && { ...at.walk, between: walk!.between },
      selection: isAlike
        ? selection
        : { state, cycle: state === undefined ? undefined : cycleOfState[state] },
    };
  }
  /** The other register's cycles and joins have no number in `current`, so one of their states stands for each. */
  function currentTarget(target?: Target): Target | undefined {
    if (!target || isAlike) return target;
    if ('state' in target) return { state: target.state };
    return {
      state:
        'cycle' in target ? representative[target.cycle] : joining.tree.stateInChild[target.join],
    };
  }
  return {
    ...picture,
    draw: (view, moment) => picture.draw(view, pinnedMoment(moment)),
    pick: (view, pixel, moment) => currentTarget(picture.pick?.(view, pixel, pinnedMoment(moment))),
  };
}

/** Both sides get the same framing, so that one camera can serve them. The pinned side follows the current rule's playback. */
export function comparedPictures(current: Side, pinned: Side): [JoiningPicture, JoiningPicture] {
  const [a, b] = [current, pinned].map(({ picture }) => picture.bounds);
  const bounds = {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
  const colour = pinned.paint.stroke!;
  const differs = lineKey('differs', { ...DIFFERS, stroke: colour, width: 8 });
  const entries = [...current.picture.legend, ...pinned.picture.legend];
  const legend = [...new Map(entries.map((item) => [item.text, item])).values()];
  const { joining } = current.picture;
  const comparison = haveSameCycles(joining.settings, pinned.picture.joining.settings)
    ? describeDifference(current.differing.length, joining)
    : 'The two rules join the cycles of different registers';
  function decorated(side: Side): JoiningPicture {
    const { picture, name, differing } = side;
    return {
      ...picture,
      bounds,
      headroom: TITLE_ROOM - 10,
      description: `${unicodeText(name)}. ${picture.description}`,
      legend: differing.length > 0 ? [...legend, differs] : legend,
      comparison,
      subject: `n = ${picture.joining.cycles.n}, ${current.name} beside ${pinned.name}`,
      // Comparing never edits, so the tree offers no exchanges.
      draw: (view, moment) => [
        ...(picture.markJoins?.(view, differing, colour) ?? []),
        ...picture.draw(view, { ...moment, offersDrops: false }),
        ...titleMarks(side, view.width),
      ],
      pick: (view, pixel, moment) => picture.pick?.(view, pixel, { ...moment, offersDrops: false }),
    };
  }
  return [decorated(current), inStepWith(current.picture.joining, decorated(pinned))];
}
