/** What Show opens in the lab, for each statement and each open question. */

import type { StatementName } from '../../../core/paper/checks.ts';
import { SHIFT_FOR_EACH_WEIGHT } from '../../../core/rules/formula-starters.ts';
import { withStarter } from '../../../core/settings/as-formula.ts';
import { FIGURE_1, parseSettings, type Settings } from '../../../core/settings/settings.ts';
import type { LabView } from '../../../state/actions/paper.ts';

const rule = (id: string, k?: string): Settings => parseSettings({ n: '6', rule: id, k });

/** The step at which the 12 cycles at n = 6 are all joined. */
const JOINED = 11;

export const STATEMENT_VIEWS: Record<StatementName, LabView> = {
  'Lemma 1': { settings: FIGURE_1, tab: 'rings' },
  'Equation 6': { settings: { ...FIGURE_1, n: 7 }, tab: 'rings' },
  'Lemma 2': { settings: FIGURE_1, tab: 'rings', cycle: 'C2' },
  'Example 1': { settings: FIGURE_1, cycle: 'C2' },
  'Theorem 3': { settings: rule('psi2', '1'), layout: 'order', step: JOINED },
  'Lemma 4': { settings: rule('sala'), layout: 'order', step: 3 },
  'Theorem 5': { settings: rule('sala'), step: JOINED },
  'Theorem 6': { settings: rule('psi2', '1'), layout: 'order', step: JOINED, cycle: 'P5' },
  'Theorem 7': { settings: rule('psi1', '1,3,6'), step: JOINED },
  'Proposition 8': { settings: rule('psi1'), tab: 'family', scope: 'across' },
  'Theorem 9': { settings: rule('psi2'), tab: 'family' },
  'Example 2': { settings: rule('psi1', '1,2,4,6'), tab: 'family', scope: 'both' },
  'Table 1': { settings: rule('psi2', '1'), tab: 'family' },
  'Theorem 10': { settings: FIGURE_1, layout: 'order', step: JOINED },
  'Figure 1': { settings: FIGURE_1, step: JOINED },
  'Theorem 11': { settings: rule('upsilon1', '1,3,6'), tab: 'family' },
  'Theorem 12': { settings: FIGURE_1, tab: 'family', scope: 'across' },
  'Example 3': { settings: rule('upsilon1', '1,2,4,6'), tab: 'family', scope: 'both' },
  'Table 2': { settings: rule('upsilon2', '1'), tab: 'family' },
  'Section 5': { settings: rule('psi2'), tab: 'family', scope: 'across' },
};

export const QUESTION_VIEWS = {
  registers: {
    settings: parseSettings({ n: '6', rule: 'jansen', register: '(1+x)^n' }),
    tab: 'rings',
  },
  families: {
    settings: withStarter(FIGURE_1, SHIFT_FOR_EACH_WEIGHT),
    tab: 'family',
    scope: 'across',
  },
  measures: { settings: { ...FIGURE_1, n: 10 }, tab: 'measures' },
} satisfies Record<string, LabView>;
