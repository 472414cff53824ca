import { changeView, changeWork } from '../change.ts';
import type { Settings } from '../../core/settings/settings.ts';
import type { Scene } from '../address-format.ts';
import { FIRST_VIEW, lookOf } from '../view.ts';

/** What the lab is to show. A part that is left out is at its default, as in a link. */
export type Sight = { settings: Settings } & Partial<
  Pick<Scene, 'tab' | 'layout' | 'mode' | 'scope' | 'unused' | 'step' | 'cycle' | 'state'>
>;

/** Leaves the paper for the picture of a statement. The pin and the swaps by hand stay, as far as they fit. */
export function showInLab({ step = 0, cycle, state, ...changes }: Sight): void {
  const toLab = { paper: undefined, learn: undefined, present: false, start: undefined };
  changeWork({ ...lookOf(FIRST_VIEW), ...toLab, ...changes });
  changeView({}, { place: { step, cycle, state } });
}
