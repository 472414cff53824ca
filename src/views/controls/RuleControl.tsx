import type { ReactNode } from 'react';
import { unicodeText } from '../../core/notation.ts';
import { findRule, RULES } from '../../core/rules/catalogue.ts';
import { withRule, type Settings } from '../../core/settings.ts';
import { changeSettings } from '../../state/settings.ts';

export function RuleControl({ settings }: { settings: Settings }): ReactNode {
  const { register } = findRule(settings.rule);
  return (
    <div className="control rule">
      <label htmlFor="rule">Rule</label>
      <select
        id="rule"
        value={settings.rule}
        onChange={({ target }) => changeSettings(withRule(settings, target.value))}
      >
        {RULES.map(({ id, symbol }) => (
          <option key={id} value={id}>
            {unicodeText(symbol)}
            {symbol.toLowerCase() !== id && ` (${id})`}
          </option>
        ))}
      </select>
      <p className="hint">on the {register.title}</p>
    </div>
  );
}
