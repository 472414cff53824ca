import type { ReactNode } from 'react';
import { findRule } from '../../../core/rules/catalogue.ts';
import { useSettings } from '../../../state/settings.ts';
import { factsOf, useView } from '../../../state/view.ts';
import './controls.css';
import { EditsControl } from './EditsControl.tsx';
import { OrderControl } from './OrderControl.tsx';
import { ParameterControl } from './ParameterControl.tsx';
import { RegisterControl } from './RegisterControl.tsx';
import { RuleControl } from './RuleControl.tsx';

export function Controls(): ReactNode {
  const settings = useSettings();
  const isByHand = useView((view) => factsOf(view).shows === 'swaps');
  const definition = findRule(settings.rule);
  return (
    <>
      <OrderControl settings={settings} />
      <RuleControl settings={settings} />
      {(!definition.register || isByHand) && <RegisterControl settings={settings} />}
      {definition.parameter.form !== 'none' && (
        <ParameterControl settings={settings} parameter={definition.parameter} />
      )}
      <EditsControl settings={settings} />
    </>
  );
}
