import type { ReactNode } from 'react';
import { findRule } from '../../core/rules/catalogue.ts';
import { useSettings } from '../../state/settings.ts';
import './controls.css';
import { OrderControl } from './OrderControl.tsx';
import { ParameterControl } from './ParameterControl.tsx';
import { PicksControl } from './PicksControl.tsx';
import { RuleControl } from './RuleControl.tsx';

export function Controls(): ReactNode {
  const settings = useSettings();
  const definition = findRule(settings.rule);
  return (
    <>
      <OrderControl settings={settings} />
      <RuleControl settings={settings} />
      {definition.parameter.form !== 'none' && (
        <ParameterControl settings={settings} parameter={definition.parameter} />
      )}
      <PicksControl key={`${settings.n} ${definition.ruleClass?.id}`} picks={settings.picks} />
    </>
  );
}
