import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Settings } from '../../../core/settings/settings.ts';
import { typeFormula } from '../../../state/actions/formula.ts';
import { Popover } from '../../ui/Popover.tsx';
import { useHoldsSaving } from '../../ui/use-saver.ts';
import { CodeField } from './CodeField.tsx';
import './formula-editor.css';
import { LanguageHelp } from './LanguageHelp.tsx';
import { OrderRow } from './OrderRow.tsx';
import { StartFrom } from './StartFrom.tsx';
import { useDraft } from './use-draft.ts';

/** `settings.formula` must be set. */
export default function FormulaEditor({ settings }: { settings: Settings }): ReactNode {
  const { text, isDraft, fault, job, endEdit } = useDraft(settings);
  useHoldsSaving(isDraft && !fault && !job?.isStopped);
  const draftRemark = fault ? (
    <span className="muted">Each n is tried once the error is corrected.</span>
  ) : job?.isStopped ? (
    <span className="muted">The page shows the last formula that ran.</span>
  ) : (
    <span className="muted meanwhile">Checking the new formula…</span>
  );
  return (
    <div className="formula-editor">
      <div className="row editor-head">
        <h2>
          <code>def swaps(u):</code>
        </h2>
        <StartFrom />
        <Popover
          className="quiet icon"
          label="The language"
          aria-label="The language"
          title="What a formula may use"
          face={<CircleHelp />}
        >
          {() => <LanguageHelp />}
        </Popover>
      </div>
      <CodeField text={text} fault={fault} onChange={typeFormula} onBlur={endEdit} />
      <div id="formula-fault" role="alert">
        {fault && (
          <p className="error">
            {fault.message.replace(/^Formula, l/, 'L')}{' '}
            {isDraft && <span className="muted">The page shows the last formula that ran.</span>}
          </p>
        )}
      </div>
      <OrderRow settings={settings} check={job} draftRemark={isDraft ? draftRemark : undefined} />
    </div>
  );
}
