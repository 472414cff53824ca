import type { Settings } from '../../core/settings/settings.ts';
import type { Scene } from '../address-format.ts';
import { changeView, changeWork } from '../change.ts';
import { addToNotice } from '../notice.ts';
import { FIRST_VIEW, lookOf, useView } from '../view.ts';

/** What the lab is to show. A part that is left out is at its default, as in a link. */
export type LabView = {
  settings: Settings;
  /** Says what to look at. */
  note?: string;
} & Partial<Pick<Scene, 'tab' | 'layout' | 'scope' | 'step' | 'cycle'>>;

/** Leaves the paper or the lesson for the picture of a statement. The pin and the swaps by hand stay, as far as they fit. */
export function showInLab({ step = 0, cycle, note, ...changes }: LabView): void {
  const toLab = { paper: undefined, learn: undefined, present: false, start: undefined };
  // A rank of the user's would replace the paper's order.
  const dropsRank = changes.layout === 'order' && useView.getState().rank !== undefined;
  changeWork({
    ...lookOf(FIRST_VIEW),
    ...toLab,
    ...changes,
    ...(dropsRank && { rank: undefined }),
  });
  if (dropsRank) addToNotice('The rank that you chose is set aside.');
  if (note) addToNotice(note);
  changeView({}, { place: { step, cycle } });
}
