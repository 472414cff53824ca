import type { ReactNode } from 'react';
import { unicodeText } from '../../core/notation.ts';
import { findRule, RULE_GROUPS } from '../../core/rules/catalogue.ts';
import { withRule, type Settings } from '../../core/settings.ts';
import { changeOrderOrRule } from '../../state/picks.ts';

export function RuleControl({ settings }: { settings: Settings }): ReactNode {
  const { register } = findRule(settings.rule);
  return (
    <div className="control rule">
      <label htmlFor="rule">Rule</label>
      <select
        id="rule"
        value={settings.rule}
        onChange={({ target }) => changeOrderOrRule(withRule(settings, target.value))}
      >
        {RULE_GROUPS.map(({ title, rules }) => (
          <optgroup key={title} label={title}>
            {rules.map(({ id, symbol }) => (
              <option key={id} value={id}>
                {unicodeText(symbol)}
                {symbol.toLowerCase() !== id && ` (${id})`}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      <p className="hint">{register.title}</p>
    </div>
  );
}
