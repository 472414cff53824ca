import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { STARTER_GROUPS } from '../../../core/rules/formula-starters.ts';
import { startFormulaFrom } from '../../../state/actions/formula.ts';
import { Popover } from '../../ui/Popover.tsx';

export function StartFrom(): ReactNode {
  const face = (
    <>
      Start from <ChevronDown />
    </>
  );
  return (
    <Popover className="quiet" label="Formulas to start from" face={face}>
      {(close) => (
        <div className="starters stack">
          {STARTER_GROUPS.map(({ title, starters }) => (
            <div key={title} role="group" aria-label={title}>
              <h3 className="muted small">{title}</h3>
              <div className="row">
                {starters.map((starter) => (
                  <button
                    key={starter.title}
                    onClick={() => {
                      startFormulaFrom(starter);
                      close();
                    }}
                  >
                    {starter.title}
                  </button>
                ))}
              </div>
            </div>
          ))}
        </div>
      )}
    </Popover>
  );
}
