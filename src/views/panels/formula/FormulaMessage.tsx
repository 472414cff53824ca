import type { ReactNode } from 'react';
import type { FormulaFault } from '../../../core/formula/fault.ts';

interface Props {
  fault?: FormulaFault;
  /** Shown if there is no fault. */
  warning?: FormulaFault;
  isDraft: boolean;
  onFix: (text: string) => void;
}

const withoutSubject = ({ message }: FormulaFault): string => message.replace(/^Formula, l/, 'L');

/** What is wrong with the text in the editor, with a button for each correction that can be made at once. */
export function FormulaMessage({ fault, warning, isDraft, onFix }: Props): ReactNode {
  return (
    <>
      <div id="formula-fault" role="alert">
        {fault ? (
          <p className="error">
            {withoutSubject(fault)}{' '}
            {isDraft && <span className="muted">The page shows the last formula that ran.</span>}
          </p>
        ) : (
          warning && <p className="note">{withoutSubject(warning)}</p>
        )}
      </div>
      {fault?.fixes[0] && (
        <div className="row fixes">
          {fault.fixes.map(({ label, text }) => (
            <button key={label} type="button" onClick={() => onFix(text)}>
              {label}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
