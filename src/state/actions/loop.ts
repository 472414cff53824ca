import { orderOfLoop } from '../../core/loops/length.ts';
import type { BinarySpec } from '../../core/sequence/spec.ts';
import { withOrder } from '../../core/settings/changes.ts';
import { dropped, type Loss } from '../../core/settings/losses.ts';
import { changeWork, snapshotBefore, type Edit } from '../change.ts';
import { planChange } from '../plan-change.ts';
import type { ExportPart } from '../view.ts';

/** What the user would lose by changing to this n. */
export function lossesAtOrder(n: number, before = snapshotBefore()): Loss[] {
  const { after, losses } = planChange(before, { settings: withOrder(before.spec.settings, n) });
  // `planChange` does not report the walk's start, which is only view state. It counts here, as Export starts from
  // it.
  return before.view.start === after.view.start ? losses : [...losses, dropped('start state')];
}

/** Sets the loop's length and the n that it needs. If changing n would lose work, n stays and the dialog asks first. */
export function chooseLoopLength(loopLength: number | undefined, edit?: Edit): void {
  const before = snapshotBefore(edit);
  const { settings } = before.spec;
  const n = loopLength === undefined ? settings.n : orderOfLoop(loopLength);
  const wouldLose = lossesAtOrder(n, before).length > 0;
  changeWork({ settings: withOrder(settings, wouldLose ? settings.n : n), loopLength }, { edit });
}

/** Sets the loop's length and the n that it needs, even if that loses work. */
export function fitOrderToLoop(loopLength: number): void {
  changeWork({
    settings: withOrder(snapshotBefore().spec.settings, orderOfLoop(loopLength)),
    loopLength,
  });
}

/** Loads an example and opens the export dialog. */
export function loadLoop({ settings, loopLength }: BinarySpec, exportPart: ExportPart): void {
  changeWork({ settings, loopLength, exportPart, tab: 'tree' });
}
