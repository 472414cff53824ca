/**
 * Converts windows to positions and back. These tasks run in the `positions` pool, so that the cache below is reused.
 */

import { parsePosition } from '../core/generate/positions/input.ts';
import { locateAll, splitWindows, type FoundWindow } from '../core/generate/positions/locate.ts';
import type { Sequence } from '../core/generate/sequence.ts';
import { openSequence } from '../core/sequence/open-sequence.ts';
import { specOf, type SequenceSpec } from '../core/sequence/spec.ts';
import { sameSettings, type Settings } from '../core/settings/settings.ts';
import { reportShare } from '../core/words/progress.ts';

let latest: { settings: Settings; sequence: Sequence } | undefined;

/**
 * Like `openSequence`, but caches the latest full-period binary sequence, so that the next task can
 * reuse its pass through the sequence.
 */
export function openRemembered(spec: SequenceSpec): Sequence {
  if (spec.kind !== 'binary' || spec.loopLength) return openSequence(spec);
  if (!latest || !sameSettings(latest.settings, spec.settings))
    latest = { settings: spec.settings, sequence: openSequence(spec) };
  return latest.sequence;
}

/** The text typed in one of the two fields, "Find a window" or "Go to position". */
export type LookUp = { settings: Settings; field: 'windows' | 'position'; text: string };

export function lookUp({ settings, field, text }: LookUp): FoundWindow[] {
  const sequence = openRemembered(specOf(settings));
  if (field === 'windows')
    return locateAll(sequence, splitWindows(text, settings.n), { onProgress: reportShare });
  const positions = sequence.positions();
  const position = parsePosition(text, settings.n);
  return [{ window: positions.stateAt(position, reportShare), position }];
}
