// Random series of actions against the real stores. The model is a list of works and a place in it.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { circuitThrough } from '../../src/core/edits/exchange.ts';
import { parseSettings } from '../../src/core/settings/settings.ts';
import { STATEMENT_VIEWS } from '../../src/views/screens/paper/lab-views.ts';
import { closeTab, openTab } from '../support/fake-browser.js';
import { IS_EXHAUSTIVE } from '../support/helpers.js';
import * as literal from '../support/literal.js';

afterEach(closeTab);

const LINKS = [
  '',
  '#n=5&view=hand',
  '#n=6&rule=random&k=7&register=c0+c2+c1*c4&step=2',
  '#n=6&picks=011100&pin=upsilon2:3:000110&cycle=P5',
  '#n=4&rule=custom&swaps=000,001,010,011,111&hand=001&mode=walk&start=0110',
  '#n=21&rule=psi2&step=9',
];

function workOf(settings, { hand = [], pin, pin2, pin3, pin4, pin5, learn, paper }) {
  return { settings, hand, pins: [pin, pin2, pin3, pin4, pin5], learn, paper };
}
const workIn = ({ currentSettings, useView }) => workOf(currentSettings(), useView.getState());

function isAlike(a, b) {
  try {
    return (expect(a).toEqual(b), true);
  } catch {
    return false;
  }
}

function checkResult({ useResult, currentSettings, useView }) {
  const { working, result, walk, failure } = useResult.getState();
  if (working) return;
  const settings = currentSettings();
  expect(failure).toBeUndefined();
  expect(result?.settings).toEqual(settings.n <= 20 ? settings : undefined);
  expect(walk.settings).toEqual(settings);
  expect(walk.start).toBe(useView.getState().start ?? '0'.repeat(settings.n));
}

function checkAddress({ lab }) {
  const { spec, scene, remarks } = lab.parseAddress(location.hash);
  expect([workOf(spec.settings, scene), remarks]).toEqual([workIn(lab), []]);
  const { step, cycle, state, hand, ...view } = scene;
  const shown = lab.useView.getState();
  expect(view).toEqual({ ...shown, hand: undefined });
  expect(spec.loopLength).toBe(shown.exportPart && lab.useSpec.getState().loopLength);
  expect(state && parseInt(state, 2)).toBe(lab.useSelection.getState().state);
  expect(step).toBe(lab.activePlayer().use.getState().step);
  expect(cycle === undefined).toBe(lab.useSelection.getState().cycle === undefined);
  expect(lab.formatAddress({ spec, scene: { ...scene, hand } })).toBe(
    new URL(lab.currentLink()).hash,
  );
}

function command(name, run, check = () => true) {
  return {
    check,
    toString: () => name,
    async run(model, tab) {
      await run(model, tab);
      expect(workIn(tab.lab)).toEqual(model.works[model.at]);
      expect(tab.lab.useHistory.getState()).toEqual({
        canUndo: model.at > 0,
        canRedo: model.at < model.works.length - 1,
      });
      checkResult(tab.lab);
    },
  };
}

function addWork(model, work) {
  model.works = [...model.works.slice(0, ++model.at), work];
}

/** An action is one step if it changes the work, and otherwise none. */
function action(name, values, perform = (lab, value) => lab[name](value)) {
  return values.map((value) =>
    command(`${name}(${fc.stringify(value)})`, (model, { lab }) => {
      try {
        perform(lab, value);
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
      if (!isAlike(workIn(lab), model.works[model.at])) addWork(model, workIn(lab));
    }),
  );
}

const none = fc.constant(undefined);
const orderOf = (lab) => lab.currentSettings().n;
const byHand = (act) => (lab, value) => orderOf(lab) <= 7 && act(lab, value);

function exchange(lab, place) {
  const { result } = lab.useResult.getState();
  if (!result) return;
  const state = place % result.bits.length;
  const circuit = circuitThrough(result, state);
  lab.selectState(state);
  if (circuit.length > 0) lab.exchangeWith(circuit[place % circuit.length]);
}

function stepParameter(lab, by) {
  const { rule, k } = lab.currentSettings();
  if (['psi2', 'upsilon2', 'random'].includes(rule)) lab.chooseParameter(k + BigInt(by));
}

/** Several values in one edit, as typing gives. They are one step, or none if n ends where it was. */
function typeOrder(lab, orders) {
  const edit = {};
  const first = orderOf(lab);
  // An edit that is taken back has cleared Redo, which the model does not know.
  if (orders.at(-1) === first && lab.useHistory.getState().canRedo) return;
  for (const n of orders) lab.chooseOrder(n, edit);
}

const ACTIONS = [
  action('chooseOrder', fc.constantFrom(3, 4, 5, 6, 7, 8, 21, 40)),
  action(
    'chooseRule',
    fc.constantFrom('sala', 'psi1', 'psi2', 'granddaddy', 'jansen', 'random', 'custom'),
  ),
  action('chooseParameter', fc.nat(3), stepParameter),
  action(
    'chooseRegister',
    fc.constantFrom('psr', 'prr', 'x^5+x^2+1', 'c0+c1*c2', 'c1', '(1+x)^n', 'c0+c[n-4]'),
    (lab, text) => orderOf(lab) <= 8 && lab.chooseRegister(text),
  ),
  action(
    'loadSettings',
    fc
      .constantFrom({ n: '6', rule: 'psi1', k: '3' }, { n: '5', rule: 'jansen', register: 'ccr' })
      .map(parseSettings),
  ),
  ...Array(3).fill(action('exchange', fc.nat(999), exchange)),
  ...Array(2).fill(
    action(
      'swapByHand',
      fc.nat(7),
      byHand((lab, state) => lab.swapByHand(state)),
    ),
  ),
  action(
    'startHandFromRule',
    none,
    byHand((lab) => lab.startHandFromRule()),
  ),
  ...[
    'resetTree',
    'resetHand',
    'pinRule',
    'loadFigure1',
    'closeLesson',
    'openPaper',
    'closePaper',
    'tryByHand',
  ].map((name) => action(name, none)),
  ...['unpinRule', 'makeCurrent'].map((name) => action(name, fc.constantFrom('pin', 'pin2'))),
  action('openLesson', fc.constantFrom('wheel', 'tree', 'k')),
  action('showInLab', fc.constantFrom(...Object.values(STATEMENT_VIEWS))),
  action('openTab', fc.constantFrom('tree', 'rings', 'hand', 'family')),
  action('chooseMode', fc.constantFrom('join', 'walk')),
  action('fitOrderToLoop', fc.constantFrom(5, 20, 52, 127)),
  action('chooseLoopLength', fc.constantFrom(undefined, 52, 200)),
  action('typeOrder', fc.array(fc.constantFrom(3, 5, 6, 21), { maxLength: 4 }), typeOrder),
  action('openExport', fc.constantFrom('bits', 'wheel')),
  action('closeExport', none),
  action('showUnusedPairs', fc.boolean()),
  action('startWalkAt', fc.nat(7), (lab, start) =>
    lab.startWalkAt(literal.words(3)[start].padEnd(orderOf(lab), '0')),
  ),
  action('goTo', fc.nat(9), (lab, step) => lab.activePlayer().goTo(step)),
];

/** A move by Undo or Redo, or by the browser's own buttons. */
function move(name, by, perform) {
  return fc.constant(
    command(
      name,
      async (model, tab) => {
        await perform(tab);
        model.at += by;
        // After a reload, a step that has not been seen yet comes from the browser.
        if (model.hasReloaded) await tab.settle();
      },
      ({ works, at }) => works[at + by] !== undefined,
    ),
  );
}

const afterRest = (act) => async (tab) => {
  await tab.settle();
  checkAddress(tab);
  await act(tab);
};

const EVENTS = [
  ...Array(3).fill(move('undo', -1, ({ lab }) => lab.undo())),
  ...Array(2).fill(move('redo', 1, ({ lab }) => lab.redo())),
  move(
    'Back',
    -1,
    afterRest((tab) => tab.goNow(-1)),
  ),
  move(
    'Forward',
    1,
    afterRest((tab) => tab.goNow(1)),
  ),
  ...Array(4).fill(
    fc.nat(90).map((ms) => command(`wait(${ms})`, () => vi.advanceTimersByTimeAsync(ms))),
  ),
  ...Array(3).fill(fc.constant(command('rest', (_, tab) => afterRest(() => {})(tab)))),
  fc.constant(
    command('reload', async (model, tab) => {
      await afterRest(() => tab.load('reload'))(tab);
      model.hasReloaded = true;
    }),
  ),
  fc.constantFrom(...LINKS.slice(1)).map((link) =>
    command(`type(${link})`, (model, tab) =>
      afterRest(() => {
        if (location.hash === link) return;
        tab.type(link);
        addWork(model, workIn(tab.lab));
      })(tab),
    ),
  ),
];

test('the address round-trips, no result is stale, and undoing everything returns to the start', async () => {
  const series = fc.commands([...ACTIONS, ...EVENTS], { maxCommands: 45, size: 'max' });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...LINKS), series, async (link, commands) => {
      const tab = await openTab(link);
      const model = { works: [workIn(tab.lab)], at: 0 };
      await fc.asyncModelRun(() => ({ model, real: tab }), commands);
      for (; model.at > 0; model.at--) tab.lab.undo();
      await tab.settle();
      expect(workIn(tab.lab)).toEqual(model.works[0]);
      checkAddress(tab);
      checkResult(tab.lab);
      expect(tab.at).toBe(1);
    }),
    { numRuns: IS_EXHAUSTIVE ? 400 : 60 },
  );
});
