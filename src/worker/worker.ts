import { expose } from 'comlink';
import { joinCycles, type Joining } from '../core/joining.ts';
import type { Settings } from '../core/settings.ts';
import { tidyTree } from '../layout/tidy-tree.ts';
import type { TreeLayout } from '../layout/tree-layout.ts';
import { handOver } from './transfer.ts';

/** A joining with the layout that the first picture needs. */
export interface Result extends Joining {
  tidy: TreeLayout;
}

const api = {
  join(settings: Settings): Result {
    const joining = joinCycles(settings);
    return handOver({ ...joining, tidy: tidyTree(joining.tree) });
  },
};

export type WorkerApi = typeof api;

expose(api);
