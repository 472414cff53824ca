import { orderOfLoop } from '../../core/loops/length.ts';
import type { BinarySpec } from '../../core/sequence/spec.ts';
import { dropped, type Loss } from '../../core/settings/losses.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { planChange, settingsAtOrder } from '../plan-change.ts';
import type { ExportPart } from '../view.ts';

/** What the user would lose by changing to this n. */
export function lossesAtOrder(n: number, before = snapshotBefore()): Loss[] {
  const { after, losses } = planChange(before, { settings: settingsAtOrder(before, n) });
  // `planChange` does not report the walk's start, which is only view state. It counts here, as Export starts from
  // it.
  return before.view.start === after.view.start ? losses : [...losses, dropped('start state')];
}

/** Sets the loop's length and the n that it needs. If changing n would lose work, n stays and the dialog asks first. */
export function chooseLoopLength(period: number | undefined, edit?: Edit): void {
  const before = snapshotBefore(edit);
  const n = period === undefined ? before.settings.n : orderOfLoop(period);
  const wouldLose = lossesAtOrder(n, before).length > 0;
  changeWork(
    { settings: wouldLose ? before.settings : settingsAtOrder(before, n), period },
    { edit },
  );
}

/** Sets the loop's length and the n that it needs, even if that loses work. */
export function fitOrderToLoop(period: number): void {
  changeWork({ settings: settingsAtOrder(snapshotBefore(), orderOfLoop(period)), period });
}

/** Loads an example and opens the export dialog. `spelling` is how the example's register is written. */
export function loadLoop(
  { settings, loopLength }: BinarySpec,
  exportPart: ExportPart,
  spelling?: string,
): void {
  changeWork({ settings, period: loopLength, exportPart, tab: 'tree' }, { spelling });
}
