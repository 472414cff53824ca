import { expose, proxy, type ProxyMarked } from 'comlink';
import type { CheckOptions } from '../core/check/report.ts';
import type { ExportRequest } from '../core/export/request.ts';
import { openSource } from '../core/generate/open-source.ts';
import { locateAll, positionsOf } from '../core/generate/positions/positions-of.ts';
import type { OnProgress } from '../core/generate/positions/positions.ts';
import { takeBits } from '../core/generate/source.ts';
import type { Joining } from '../core/joining/joining.ts';
import { joinCycles } from '../core/joining/run-rule.ts';
import type { Rule } from '../core/rules/rule.ts';
import { ruleOf, sameSettings, type Settings } from '../core/settings/settings.ts';
import type { Bits } from '../core/words/bits.ts';
import type { RingLayout } from '../layout/rings/ring-layout.ts';
import { tidyTree } from '../layout/tidy-tree.ts';
import type { TreeLayout } from '../layout/tree-layout.ts';
import { exportJob, type NextBatch } from './export-job.ts';
import { handOver } from './transfer.ts';

/** A joining with the layouts that the open view needs, so that it is drawn in one go. */
export interface Result extends Joining {
  tidy: TreeLayout;
  rings?: RingLayout;
}

async function ringsOf(joining: Joining): Promise<RingLayout> {
  return (await import('../layout/rings/ring-layout.ts')).ringLayout(joining);
}

const analysis = (): Promise<typeof import('./analysis.ts')> => import('./analysis.ts');

let searched: { settings: Settings; rule: Rule } | undefined;

/** The same Rule for the same settings, since what a pass has learnt lives as long as that does. */
function keptRule(settings: Settings): Rule {
  if (!searched || !sameSettings(searched.settings, settings))
    searched = { settings, rule: ruleOf(settings) };
  return searched.rule;
}

const api = {
  async join(settings: Settings, hasRings: boolean): Promise<Result> {
    const joining = joinCycles(settings);
    const rings = hasRings ? await ringsOf(joining) : undefined;
    return handOver({ ...joining, tidy: tidyTree(joining.tree), rings });
  },

  async layOutRings(settings: Settings): Promise<RingLayout> {
    return handOver(await ringsOf(joinCycles(settings)));
  },

  stretch(settings: Settings, start: Bits, length: number): Bits {
    return takeBits(openSource(ruleOf(settings), start), length).join('');
  },

  locate: (settings: Settings, states: Bits[], onProgress: OnProgress): bigint[] =>
    locateAll(keptRule(settings), states, { onProgress }),

  stateAt: (settings: Settings, position: bigint, onProgress: OnProgress): Bits =>
    positionsOf(keptRule(settings)).stateAt(position, onProgress),

  startExport(settings: Settings, request: ExportRequest): NextBatch & ProxyMarked {
    return proxy(exportJob(settings, request));
  },

  countTrees: async (settings: Settings) => (await analysis()).countTrees(settings),
  measure: async (settings: Settings) => (await analysis()).measure(settings),
  measureSome: async (members: Settings[]) => (await analysis()).measureSome(members),
  check: async (input: string | File, options: CheckOptions) =>
    (await analysis()).check(input, options),
};

export type WorkerApi = typeof api;

expose(api);
