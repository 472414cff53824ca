import type { ReactNode } from 'react';
import { registerOf } from '../../core/settings/settings.ts';
import { useResult } from '../../state/result.ts';
import { useSettings } from '../../state/settings.ts';
import { useWalk } from '../../state/walk.ts';
import { CycleGroup } from './CycleGroup.tsx';
import './cycles.css';
import { CycleSearch } from './CycleSearch.tsx';
import { WalkedCycle } from './WalkedCycle.tsx';

export function CyclesPanel(): ReactNode {
  const current = useSettings();
  const result = useResult((state) => state.result);
  const { walk } = useWalk();
  const settings = result?.settings ?? current;
  return (
    <div className="of-result">
      <div className="cycle-groups">
        {registerOf(settings).kinds.map((kind) => (
          <CycleGroup key={kind} kind={kind} settings={settings} joining={result} />
        ))}
      </div>
      {result && <CycleSearch cycles={result.cycles} />}
      {walk && !walk.period && registerOf(walk.settings).theory && <WalkedCycle walk={walk} />}
    </div>
  );
}
