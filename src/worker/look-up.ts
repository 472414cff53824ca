/** Between windows and positions. These tasks run in the `positions` pool, whose worker keeps its pass. */

import { parsePosition } from '../core/generate/positions/input.ts';
import { locateAll, splitWindows, type FoundWindow } from '../core/generate/positions/locate.ts';
import type { Sequence } from '../core/generate/sequence.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { specOf, type SequenceSpec } from '../core/sequence/spec.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import type { ReportProgress } from './protocol.ts';

let latest: { settings: Settings; sequence: Sequence } | undefined;

/** As `openSequence`, but a whole period is kept for the next task, with the pass that it has made. */
export function openRemembered(spec: SequenceSpec): Sequence {
  if (spec.kind !== 'binary' || spec.loopLength) return openSequence(spec);
  if (!latest || !sameSettings(latest.settings, spec.settings))
    latest = { settings: spec.settings, sequence: openSequence(spec) };
  return latest.sequence;
}

/** One of the two fields, as it was typed. */
export type LookUp = { settings: Settings; field: 'windows' | 'position'; text: string };

export function lookUp(
  { settings, field, text }: LookUp,
  report: ReportProgress<number>,
): FoundWindow[] {
  const sequence = openRemembered(specOf(settings));
  const onProgress = (share: number): void => void report(share);
  if (field === 'windows')
    return locateAll(sequence, splitWindows(text, settings.n), { onProgress });
  const positions = sequence.positions();
  const position = parsePosition(text, settings.n);
  return [{ window: positions.stateAt(position, onProgress), position }];
}
