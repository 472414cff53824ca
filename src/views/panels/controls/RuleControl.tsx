import { ChevronDown, Info } from 'lucide-react';
import type { ReactNode } from 'react';
import { findRule, RULE_GROUPS } from '../../../core/rules/catalogue.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { unicodeText } from '../../../core/text/notation.ts';
import { chooseRule } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';

const Definition = lazyView(() => import('./Definition.tsx'));

export function RuleControl({ settings }: { settings: Settings }): ReactNode {
  return (
    <div className="control rule">
      <label htmlFor="rule">Rule</label>
      <div className="rule-menu">
        <select id="rule" value={settings.rule} onChange={({ target }) => chooseRule(target.value)}>
          {RULE_GROUPS.map(({ title, rules }) => (
            <optgroup key={title} label={title}>
              {rules.map(({ id, symbol, gist, aliases }) => {
                const name = unicodeText(symbol) + (symbol.toLowerCase() === id ? '' : ` (${id})`);
                const others = aliases ? ` (${aliases.join(', ')})` : '';
                return (
                  <option key={id} value={id} label={`${name}${others}: ${gist}`}>
                    {name}
                  </option>
                );
              })}
            </optgroup>
          ))}
        </select>
        {/* Covers the closed select and shows only the rule's name, as there is no room for the full option. */}
        <span className="face" aria-hidden>
          <Maths>{findRule(settings.rule).symbol}</Maths>
          <ChevronDown />
        </span>
      </div>
      <Popover
        className="quiet icon"
        label="Definition"
        aria-label="Definition"
        title="The rule’s definition"
        face={<Info />}
      >
        {() => <Definition />}
      </Popover>
    </div>
  );
}
