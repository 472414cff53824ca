import { useMemo, type ReactNode } from 'react';
import { explain } from '../../../core/rules/rule.ts';
import { ruleOf, type Settings } from '../../../core/settings/settings.ts';
import type { Bits } from '../../../core/words/bits.ts';
import { WorkingLines } from '../../notation/WorkingLines.tsx';
import { FormulaTrace } from './FormulaTrace.tsx';

interface Props {
  settings: Settings;
  label: Bits;
}

function BuiltInWorking({ settings, label }: Props): ReactNode {
  const rule = useMemo(() => ruleOf(settings), [settings]);
  return <WorkingLines working={explain(rule, label)} />;
}

/** Shows the steps of the rule's test on one label. */
export function RuleWorking(props: Props): ReactNode {
  return props.settings.formula ? <FormulaTrace {...props} /> : <BuiltInWorking {...props} />;
}
