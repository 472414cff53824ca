import type { ReactNode } from 'react';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { CycleList } from './CycleList.tsx';
import './cycles.css';
import { CycleSearch } from './CycleSearch.tsx';
import { WalkedCycle } from './WalkedCycle.tsx';

export function CyclesPanel(): ReactNode {
  const current = useSettings();
  const result = useResult((state) => state.result);
  const { walk, noTree } = useResult();
  const settings = (result ?? noTree)?.settings ?? current;
  const cycles = (result ?? noTree?.diagnosis)?.cycles;
  return (
    <div className="of-result">
      <div className="cycle-groups">
        {feedbackOf(settings).kinds.map((kind) => (
          <CycleList key={kind} kind={kind} {...{ settings, cycles }} />
        ))}
      </div>
      {result && <CycleSearch cycles={result.cycles} />}
      {walk && !cycles && feedbackOf(walk.settings).shortCycles && <WalkedCycle walk={walk} />}
    </div>
  );
}
