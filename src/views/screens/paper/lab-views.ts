/** What Show opens in the lab, for each statement and each open question. */

import type { StatementName } from '../../../core/paper/checks.ts';
import { SHIFT_FOR_EACH_WEIGHT } from '../../../core/rules/formula-starters.ts';
import { withStarter } from '../../../core/settings/as-formula.ts';
import { FIGURE_1, parseSettings, type Settings } from '../../../core/settings/settings.ts';
import type { LabView } from '../../../state/actions/paper.ts';

const rule = (id: string, k?: string): Settings => parseSettings({ n: '6', rule: id, k });

/** The step at which the 12 cycles at n = 6 are all joined. */
const JOINED = 11;

export type PaperView = LabView & { note: string };

const LINE = { layout: 'order', step: JOINED } as const;
const ACROSS = { tab: 'family', scope: 'across' } as const;
const BOTH = { tab: 'family', scope: 'both' } as const;

const COUNTED = 'the distinct sequences are counted at each n.';
const repeatOf = (k: number): string =>
  `K = {1,2,4,6} gives the same sequence as k = ${k}, which the table prints as k = ${k + 1}.`;
const RENUMBERED = 'these rows have the theorem’s k. The table prints each with k + 1.';

export const STATEMENT_VIEWS: Record<StatementName, PaperView> = {
  'Lemma 1': {
    settings: FIGURE_1,
    tab: 'rings',
    note: 'a grey ring repeats five bits, and a blue one five bits and then their complement.',
  },
  'Equation 6': {
    settings: { ...FIGURE_1, n: 7 },
    tab: 'rings',
    note: 'at n = 7 there are 14 PCR cycles and 6 CCR cycles.',
  },
  'Lemma 2': {
    settings: FIGURE_1,
    tab: 'rings',
    cycle: 'C2',
    note: 'every state of the selected cycle has four runs.',
  },
  'Example 1': {
    settings: FIGURE_1,
    cycle: 'C2',
    note: 'the 12 cycles, with the states of C₂ listed.',
  },
  'Theorem 3': {
    settings: rule('psi2', '1'),
    ...LINE,
    note: 'every cycle but the first has one arrow, to an earlier cycle.',
  },
  'Lemma 4': {
    settings: rule('sala'),
    layout: 'order',
    step: 3,
    note: 'the two successors in each swap are a least state and its companion.',
  },
  'Theorem 5': { settings: rule('sala'), step: JOINED, note: 'the tree of Sala’s rule.' },
  'Theorem 6': {
    settings: rule('psi2', '1'),
    ...LINE,
    cycle: 'P5',
    note: 'each label that P₅ may choose leads to an earlier cycle.',
  },
  'Theorem 7': {
    settings: rule('psi1', '1,3,6'),
    step: JOINED,
    note: 'the tree for one set K. Change K to see others.',
  },
  'Proposition 8': { settings: rule('psi1'), ...ACROSS, note: COUNTED },
  'Theorem 9': {
    settings: rule('psi2'),
    tab: 'family',
    note: 'at n = 6, the 12 values of k give 12 sequences.',
  },
  'Example 2': { settings: rule('psi1', '1,2,4,6'), ...BOTH, note: repeatOf(8) },
  'Table 1': { settings: rule('psi2', '1'), tab: 'family', note: RENUMBERED },
  'Theorem 10': {
    settings: FIGURE_1,
    ...LINE,
    note: 'each CCR cycle is followed by the PCR cycles that swap to it.',
  },
  'Figure 1': { settings: FIGURE_1, step: JOINED, note: 'the tree, with every swap made.' },
  'Theorem 11': {
    settings: rule('upsilon1', '1,3,6'),
    tab: 'family',
    note: 'at n = 6, the 8 sets K give 8 sequences.',
  },
  'Theorem 12': { settings: FIGURE_1, ...ACROSS, note: COUNTED },
  'Example 3': { settings: rule('upsilon1', '1,2,4,6'), ...BOTH, note: repeatOf(7) },
  'Table 2': { settings: rule('upsilon2', '1'), tab: 'family', note: RENUMBERED },
  'Section 5': {
    settings: rule('psi2'),
    ...ACROSS,
    note: 'Ψ₂ alone has at least 2ⁿ⁻³ distinct sequences at each n.',
  },
};

export const QUESTION_VIEWS = {
  registers: {
    settings: parseSettings({ n: '6', rule: 'jansen', register: '(1+x)^n' }),
    tab: 'rings',
    note: 'click the register’s name to try another.',
  },
  families: {
    settings: withStarter(FIGURE_1, SHIFT_FOR_EACH_WEIGHT),
    ...ACROSS,
    note: 'edit the formula, and its sequences are counted again.',
  },
  measures: {
    settings: { ...FIGURE_1, n: 10 },
    tab: 'measures',
    note: 'press Minimize to search for a better tree.',
  },
} satisfies Record<string, PaperView>;
