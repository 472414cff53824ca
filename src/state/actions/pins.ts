import { describeRule } from '../../core/settings/describe.ts';
import { sameSettings } from '../../core/settings/settings.ts';
import { unicodeText } from '../../core/text/notation.ts';
import { changeView, changeWork } from '../change.ts';
import { showNotice } from '../notice.ts';
import { asPin, listPins, PIN_SLOTS, type PinSlot } from '../pins.ts';
import { currentSettings } from '../settings.ts';
import { useView, type ViewState } from '../view.ts';

function slotOfCurrent(): PinSlot | undefined {
  const current = asPin(currentSettings());
  return listPins(useView.getState()).find(({ settings }) => sameSettings(settings, current))?.slot;
}

export function pinRule(): void {
  const view = useView.getState();
  const slot = PIN_SLOTS.find((each) => !view[each]);
  const name = unicodeText(describeRule(currentSettings()));
  const next = 'Now change the rule or its k, and see both in Compare or Measures.';
  if (slotOfCurrent()) return showNotice(`${name} is already pinned. ${next}`, 'note');
  if (!slot)
    return showNotice(`${PIN_SLOTS.length} rules are pinned, which is the most. Unpin one first.`);
  changeWork({ [slot]: asPin(currentSettings()) });
  if (listPins(view).length === 0) showNotice(`${name} is pinned. ${next}`, 'note');
}

export function unpinRule(slot: PinSlot): void {
  const { comparedPin } = useView.getState();
  changeWork({ [slot]: undefined, comparedPin: comparedPin === slot ? undefined : comparedPin });
}

/** Makes the pinned rule current. The old current rule is pinned in that slot, unless it is already pinned. */
export function makeCurrent(slot: PinSlot): void {
  const { [slot]: settings, comparedPin } = useView.getState();
  if (!settings) return;
  const oldSlot = slotOfCurrent() ?? slot;
  changeWork(
    {
      settings,
      [oldSlot]: asPin(currentSettings()),
      comparedPin: comparedPin === slot ? oldSlot : comparedPin,
    },
    { isPinned: true },
  );
}

export const compareWith = (comparedPin: PinSlot): void => changeView({ comparedPin });
export const compareIn = (comparedPicture: ViewState['comparedPicture']): void =>
  changeView({ comparedPicture });
