import type { ReactNode } from 'react';
import { registerOf } from '../../../core/settings/settings.ts';
import { useResult } from '../../../state/result.ts';
import { useSettings } from '../../../state/settings.ts';
import { CycleList } from './CycleList.tsx';
import './cycles.css';
import { CycleSearch } from './CycleSearch.tsx';
import { WalkedCycle } from './WalkedCycle.tsx';

export function CyclesPanel(): ReactNode {
  const current = useSettings();
  const result = useResult((state) => state.result);
  const { walk } = useResult();
  const settings = result?.settings ?? current;
  return (
    <div className="of-result">
      <div className="cycle-groups">
        {registerOf(settings).kinds.map((kind) => (
          <CycleList key={kind} kind={kind} settings={settings} joining={result} />
        ))}
      </div>
      {result && <CycleSearch cycles={result.cycles} />}
      {walk && !walk.period && registerOf(walk.settings).theory && <WalkedCycle walk={walk} />}
    </div>
  );
}
