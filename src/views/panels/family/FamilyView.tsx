import { useMemo, type ReactNode } from 'react';
import { findRule, RULES } from '../../../core/rules/catalogue.ts';
import type { RuleDefinition } from '../../../core/rules/rule.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { unicodeText } from '../../../core/text/notation.ts';
import { chooseScope } from '../../../state/actions/view.ts';
import { useSettings } from '../../../state/settings.ts';
import { useView, type ViewState } from '../../../state/view.ts';
import { Problem } from '../../ui/Problem.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useFormulaRange } from '../../use-range.ts';
import { FamilyAcross } from './FamilyAcross.tsx';
import { AllRules } from './AllRules.tsx';
import './family.css';
import { FamilyPage } from './FamilyPage.tsx';

/** The rules that the paper prints in one table with this one. */
function tableMates({ ruleClass, infer }: RuleDefinition): RuleDefinition[] {
  return infer ? RULES.filter((other) => other.infer && other.ruleClass === ruleClass) : [];
}

function Members({ rules, settings }: { rules: string[]; settings: Settings }): ReactNode {
  const { value, refusal } = useFormulaRange(settings);
  // A formula that ignores k has one member, which keeps the current k.
  const onlyK = value?.kind === 'unused' ? settings.k : undefined;
  const range = useMemo(() => value && { ...value, first: onlyK ?? value.first }, [value, onlyK]);
  if (settings.formula !== undefined && !range)
    return (
      <div className="family">
        <Problem>{refusal?.message}</Problem>
      </div>
    );
  return <FamilyPage key={`${settings.n} ${rules.join()}`} {...{ rules, settings, range }} />;
}

export default function FamilyView(): ReactNode {
  const settings = useSettings();
  const definition = findRule(settings.rule);
  const mates = tableMates(definition);
  const chosen = useView((view) => view.scope);
  const scope = chosen === 'both' && mates.length === 0 ? 'rule' : chosen;
  // Memoize `rules` by their ids, so that loading a member does not measure the family again.
  const ids = (scope === 'both' ? mates : [definition]).map(({ id }) => id).join();
  const rules = useMemo(() => ids.split(','), [ids]);

  const options: [ViewState['scope'], string][] = [['rule', unicodeText(definition.symbol)]];
  if (mates.length > 0)
    options.push(['both', mates.map(({ symbol }) => unicodeText(symbol)).join(' and ')]);
  options.push(['all', 'All rules'], ['across', 'Across n']);
  return (
    <>
      <div className="view-tools">
        <Segmented label="Family of" options={options} value={scope} onChange={chooseScope} />
      </div>
      {scope === 'all' && <AllRules settings={settings} />}
      {scope === 'across' && <FamilyAcross settings={settings} />}
      {(scope === 'rule' || scope === 'both') && <Members rules={rules} settings={settings} />}
    </>
  );
}
