import type { ReactNode } from 'react';
import { registerOf } from '../../core/joining.ts';
import { useResult } from '../../state/result.ts';
import { useSelection } from '../../state/selection.ts';
import { useSettings } from '../../state/settings.ts';
import { CycleDetail } from './CycleDetail.tsx';
import { CycleGroup } from './CycleGroup.tsx';
import './cycles.css';

export function CyclesPanel(): ReactNode {
  const current = useSettings();
  const result = useResult((state) => state.result);
  const cycle = useSelection((selection) => selection.cycle);
  const settings = result?.settings ?? current;
  return (
    <div className="of-result">
      <div className="cycle-groups">
        {registerOf(settings).kinds.map((kind) => (
          <CycleGroup key={kind} kind={kind} settings={settings} joining={result} />
        ))}
      </div>
      {result && cycle !== undefined ? (
        <CycleDetail joining={result} cycle={cycle} />
      ) : (
        result && <p className="muted small cycles-hint">Pick a cycle to see its states.</p>
      )}
    </div>
  );
}
