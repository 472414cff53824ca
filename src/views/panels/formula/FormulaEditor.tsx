import { CircleHelp } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import type { Settings } from '../../../core/settings/settings.ts';
import { typeFormula } from '../../../state/actions/formula.ts';
import { Popover } from '../../ui/Popover.tsx';
import { useHoldsSaving } from '../../ui/use-saver.ts';
import { CodeField, type CodeFieldHandle } from './CodeField.tsx';
import './formula-editor.css';
import { FormulaMessage } from './FormulaMessage.tsx';
import { LanguageHelp } from './LanguageHelp.tsx';
import { OrderRow } from './OrderRow.tsx';
import { StartFrom } from './StartFrom.tsx';
import { useDraft } from './use-draft.ts';

/** A whole program has its own `def`, so the editor does not show one above it. */
const isProgram = (text: string): boolean => /^def\s/m.test(text) && !/^return\b/m.test(text);

/** `settings.formula` must be set. */
export default function FormulaEditor({ settings }: { settings: Settings }): ReactNode {
  const { text, isDraft, fault, warnings, job, endEdit } = useDraft(settings);
  const field = useRef<CodeFieldHandle>(null);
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
        <h2>{isProgram(text) ? 'Your program' : <code>def swaps(u):</code>}</h2>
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
      <CodeField
        ref={field}
        text={text}
        fault={fault}
        warnings={warnings}
        onChange={typeFormula}
        onBlur={endEdit}
      />
      <FormulaMessage
        fault={fault}
        warning={warnings?.[0]}
        isDraft={isDraft}
        onFix={(fixed) => field.current!.retype(fixed)}
      />
      <OrderRow settings={settings} check={job} draftRemark={isDraft ? draftRemark : undefined} />
    </div>
  );
}
