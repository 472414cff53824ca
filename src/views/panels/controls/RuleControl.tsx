import { ChevronDown, Info } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { findRule, RULE_GROUPS } from '../../../core/rules/catalogue.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { unicodeText } from '../../../core/text/notation.ts';
import { chooseRule } from '../../../state/actions/settings.ts';
import { Maths } from '../../notation/Maths.tsx';
import { lazyView } from '../../ui/lazy-view.tsx';
import { Popover } from '../../ui/Popover.tsx';

const Definition = lazyView(() => import('./Definition.tsx'));

const IDS = RULE_GROUPS.flatMap(({ rules }) => rules.map(({ id }) => id));

export function RuleControl({ settings }: { settings: Settings }): ReactNode {
  const heldKey = useRef('');
  /** An arrow key passes over a rule that cannot be chosen now, or it could never get beyond that rule. */
  function choose(id: string): void {
    const inOrder = heldKey.current === 'ArrowUp' ? IDS.toReversed() : IDS;
    const isByArrow = ['ArrowUp', 'ArrowDown'].includes(heldKey.current);
    (isByArrow ? inOrder.slice(inOrder.indexOf(id)) : [id]).some(chooseRule);
  }
  return (
    <div className="control rule">
      <label htmlFor="rule">Rule</label>
      <div className="rule-menu">
        <select
          id="rule"
          value={settings.rule}
          onKeyDown={({ key, altKey }) => (heldKey.current = altKey ? '' : key)}
          onKeyUp={() => (heldKey.current = '')}
          onPointerDown={() => (heldKey.current = '')}
          onChange={({ target }) => choose(target.value)}
        >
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
