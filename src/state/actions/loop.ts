import { orderOfLoop } from '../../core/loops/length.ts';
import type { BinarySpec } from '../../core/sequence/spec.ts';
import { leftBehind, type Loss } from '../../core/settings/losses.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { planChange, settingsAtOrder } from '../plan-change.ts';
import type { ExportPart } from '../view.ts';

/** What would stay behind if n were changed to this. */
export function lossesAtOrder(n: number, before = snapshotBefore()): Loss[] {
  const { after, losses } = planChange(before, { settings: settingsAtOrder(before, n) });
  // The walk's start is no step of history, but Export starts from it.
  return before.view.start === after.view.start ? losses : [...losses, leftBehind('start state')];
}

/** The length sets n too, unless that would lose work. Then n stays, and the dialog asks. */
export function chooseLoopLength(period: number | undefined, edit?: Edit): void {
  const before = snapshotBefore(edit);
  const n = period === undefined ? before.settings.n : orderOfLoop(period);
  const wouldLose = lossesAtOrder(n, before).length > 0;
  changeWork(
    { settings: wouldLose ? before.settings : settingsAtOrder(before, n), period },
    { edit },
  );
}

/** Takes the length together with the n that it needs, whatever that loses. */
export function fitOrderToLoop(period: number): void {
  changeWork({ settings: settingsAtOrder(snapshotBefore(), orderOfLoop(period)), period });
}

/** Loads an example with the export dialog open on it. `spelling` is that of its register. */
export function loadLoop(
  { settings, loopLength }: BinarySpec,
  exportPart: ExportPart,
  spelling?: string,
): void {
  changeWork({ settings, period: loopLength, exportPart, tab: 'tree' }, { spelling });
}
