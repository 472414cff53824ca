/** The tasks behind the pictures. */

import { openSource } from '../core/generate/open-source.ts';
import { takeBits } from '../core/generate/source.ts';
import { requireTree, type Joining } from '../core/joining/joining.ts';
import { joinCycles } from '../core/joining/run-rule.ts';
import { ruleOf, type Settings } from '../core/settings/settings.ts';
import type { Bits } from '../core/words/bits.ts';
import type { RingLayout } from '../layout/rings/ring-layout.ts';
import { ringLayout } from '../layout/rings/ring-layout.ts';
import { tidyTree } from '../layout/tidy-tree.ts';
import type { TreeLayout } from '../layout/tree-layout.ts';

/** A joining together with the layouts that the open view needs, so that one task is enough to draw it. */
export interface Result extends Joining {
  tidy: TreeLayout;
  rings?: RingLayout;
}

export function join(settings: Settings): Result {
  const joining = joinCycles(settings);
  requireTree(joining, 'This picture');
  return { ...joining, tidy: tidyTree(joining.tree) };
}

export function joinWithRings(settings: Settings): Result {
  const result = join(settings);
  return { ...result, rings: ringLayout(result) };
}

export function stretch({
  settings,
  start,
  length,
}: {
  settings: Settings;
  start: Bits;
  length: number;
}): Bits {
  return takeBits(openSource(ruleOf(settings), start), length).join('');
}
