import { useEffect, useEffectEvent, useMemo, useRef } from 'react';
import { FormulaError, marked, type FormulaFault } from '../../../core/formula/fault.ts';
import { tidyFormula } from '../../../core/formula/text.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { orRefusal } from '../../../core/text/input-error.ts';
import { acceptDraft, saveDraft } from '../../../state/actions/formula.ts';
import { useResult } from '../../../state/result.ts';
import { useOrigin } from '../../../state/settings.ts';
import type { Job } from '../../ui/Progress.tsx';
import { useDebounced } from '../../ui/use-debounced.ts';
import { useLongTask } from '../../use-long-task.ts';
import { useTask } from '../../use-task.ts';

const TYPING_PAUSE_MS = 300;

interface Draft {
  /** What the editor shows. */
  text: string;
  /** Whether `text` differs from the formula that the picture shows. */
  isDraft: boolean;
  fault?: FormulaFault;
  /** What runs in `text`, but cannot be what was meant. */
  warnings?: FormulaFault[];
  /** The check of `text`, until it ends. */
  job?: Job;
  /** Call this on blur. Everything typed since the previous call is one undo step. */
  endEdit: () => void;
}

/** The settings with this text as their formula, or the fault if it is too long or has invisible characters. */
function candidateOf(
  settings: Settings,
  text: string,
): { settings?: Settings; fault?: FormulaFault } {
  const formula = orRefusal(() => tidyFormula(text));
  // A space stands in for an empty text, which would count as no formula at all.
  if (typeof formula === 'string') return { settings: { ...settings, formula: formula || ' ' } };
  if (formula instanceof FormulaError) return { fault: marked(formula) };
  throw formula;
}

/** At each pause in the typing the worker runs the text. If it has no fault, it becomes the rule. */
export function useDraft(settings: Settings): Draft {
  const draft = useOrigin((origin) => origin.draft);
  const isRuleFaulty = useResult(({ noTree }) => noTree?.fault !== undefined);
  const text = draft ?? settings.formula!;
  const isPaused = useDebounced(text, TYPING_PAUSE_MS) === text;
  const isDue = isPaused && (draft !== undefined || isRuleFaulty);
  const candidate = useMemo(
    () => (isDue ? candidateOf(settings, text) : {}),
    [isDue, settings, text],
  );
  const { value, job } = useLongTask('findFault', candidate.settings, 'Checking');
  const warnings = useTask('findWarnings', draft === undefined ? text : undefined).value;
  const edit = useRef({});

  const accept = useEffectEvent(() =>
    acceptDraft(text, candidate.settings!.formula!, edit.current),
  );
  useEffect(() => void (value && !value.fault && accept()), [value]);
  // Save at each pause in the typing. Do so even when there is no draft, so that a previously saved one is erased.
  const hasTyped = useRef(false);
  useEffect(() => {
    if (!isPaused) hasTyped.current = true;
    else if (hasTyped.current) saveDraft();
  }, [isPaused]);
  function endEdit(): void {
    edit.current = {};
    if (draft !== undefined) saveDraft();
  }
  return {
    text,
    isDraft: draft !== undefined,
    fault: candidate.fault ?? value?.fault,
    warnings,
    job,
    endEdit,
  };
}
