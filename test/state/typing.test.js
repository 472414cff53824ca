// What is typed applies to the work as it was before the typing began, and nothing changes without a word.
import { afterEach, expect, test } from 'vitest';
import { parseSpec } from '../../src/core/sequence/parse-spec.ts';
import { closeTab, openTab } from '../support/fake-browser.js';

afterEach(closeTab);

const noticeOf = ({ lab }) => lab.useNotice.getState().text;
const linkOf = ({ lab }) => new URL(lab.currentLink()).hash.slice(1);

/** Gives an action each value in turn, as one edit, with a long pause after each. */
async function type(tab, action, ...values) {
  const edit = {};
  for (const value of values) {
    tab.lab[action](value, edit);
    await tab.settle();
  }
}

test.each([
  ['n=20&rule=upsilon2&k=1000', 'n=64&rule=upsilon2&k=1000'],
  ['n=20&rule=psi1&k=1,9,15,20', 'n=64&rule=psi1&k=1,9,15,64'],
  ['n=20&rule=sala&pin=psi2:1000', 'n=64&rule=sala&pin=psi2:1000'],
  ['n=20&rule=sala&pin=psi1:1,9,20', 'n=64&rule=sala&pin=psi1:1,9,64'],
])('typing 64 for n at #%s is one step, and the 6 cuts nothing', async (from, to) => {
  const tab = await openTab(`#${from}`);
  await type(tab, 'chooseOrder', 6, 64);
  expect([location.hash, noticeOf(tab)]).toEqual([`#${to}`, undefined]);
  tab.lab.undo();
  expect([linkOf(tab), tab.lab.useHistory.getState().canUndo]).toEqual([from, false]);
});

test('a k that a new n does cut is reported', async () => {
  const tab = await openTab('#n=20&rule=upsilon2&k=1000&pin=psi2:50');
  tab.lab.chooseOrder(6);
  expect(noticeOf(tab)).toMatch(
    /^k changed from 1,000 to 4.* Pinned rule Ψ₂: k changed from 50 to 2/,
  );
});

test('typing that ends where it began keeps all the work, and is no step', async () => {
  const link = 'n=4&rule=custom&register=prr&swaps=000,001,010,011,111&start=0110&hand=001';
  const tab = await openTab(`#${link}`);
  await type(tab, 'chooseOrder', 40, 4);
  expect([location.hash, tab.at, noticeOf(tab)]).toEqual([`#${link}`, 1, undefined]);
  expect(tab.lab.useHistory.getState()).toEqual({ canUndo: false, canRedo: false });
  // The browser still has the entry for n = 40.
  await tab.load('reload');
  expect(tab.lab.useHistory.getState()).toEqual({ canUndo: false, canRedo: false });
});

test('after an Undo in the middle of typing, the rest applies to what is shown', async () => {
  const tab = await openTab();
  const edit = {};
  tab.lab.chooseParameter(3n);
  tab.lab.chooseOrder(7, edit);
  tab.lab.undo();
  tab.lab.undo();
  tab.lab.chooseOrder(70, edit);
  expect(linkOf(tab)).toBe('n=70&rule=upsilon2&k=0');
});

test('a typed loop length sets n, as one step', async () => {
  const tab = await openTab('#n=8&rule=psi2&k=7&export=bits');
  await type(tab, 'chooseLoopLength', 5, 50, 500);
  expect(location.hash).toBe('#n=9&rule=psi2&k=7&period=500&export=bits');
  tab.lab.closeExport();
  expect(location.hash).toBe('#n=9&rule=psi2&k=7');
  tab.lab.undo();
  expect(linkOf(tab)).toBe('n=8&rule=psi2&k=7');
});

test.each([
  ['picks=011100', 'your 1 pick'],
  ['start=110100', 'your start state'],
  ['hand=00101', 'your 1 swap by hand'],
  ['n=20&k=100000', 'your k of 100,000'],
  ['register=prbs7', 'the register PRBS7'],
  ['register=x^5+x^2+1', 'your typed register'],
  ['pin=upsilon2:3:000110', 'the pinned rule Υ₂'],
  ['n=20&pin=psi2:1000', 'your k of 1,000 in the pinned rule Ψ₂'],
])('a typed loop length leaves n alone at #%s', async (hash, what) => {
  const tab = await openTab(`#${hash}&export=bits`);
  const before = tab.lab.currentSettings();
  await type(tab, 'chooseLoopLength', 511);
  expect([tab.lab.currentSettings(), tab.lab.useSpec.getState().loopLength]).toEqual([before, 511]);
  expect(tab.lab.lossesAtOrder(9)).toMatchObject([{ what }]);
});

const WAYS_TO_FIX_N = {
  'a name': ({ lab }) => lab.chooseRegister('PRBS7'),
  'a polynomial': ({ lab }) => lab.chooseRegister('x^7+x^3+1'),
  'a link': (tab) => tab.type('#register=taps:7,4'),
  'a shared link': (tab) => {
    tab.lab.chooseRegister('x^7+x+1');
    tab.type(`#${linkOf(tab)}&step=1`);
  },
  'an example': ({ lab }) => lab.loadLoop(parseSpec({ register: 'xnor:7,6' }), 'code'),
};

test.each(Object.keys(WAYS_TO_FIX_N))(
  'a register that fixed n by %s is dropped when n changes, also after a reload',
  async (way) => {
    const tab = await openTab();
    WAYS_TO_FIX_N[way](tab);
    tab.lab.chooseRule('random');
    await tab.settle();
    await tab.load('reload');
    tab.lab.chooseOrder(9);
    expect(linkOf(tab)).toMatch(/^n=9&rule=random&k=0&register=prr/);
    expect(noticeOf(tab)).toMatch(/is for n = 7 only, so the register is now the PRR/);
  },
);

test('a register that was set aside comes back only at the n that it fixed', async () => {
  const tab = await openTab('#register=prbs7');
  for (const [n, register] of [
    [7, 'prbs7'],
    [9, 'prr'],
  ]) {
    tab.lab.chooseRule('sala');
    expect(noticeOf(tab)).toContain('choose the rule Jansen or Random at n = 7.');
    tab.lab.chooseOrder(n);
    tab.lab.chooseRule('jansen');
    expect(linkOf(tab)).toBe(`n=${n}&rule=jansen&register=${register}`);
  }
});

test('a feedback function follows n, even past the n at which it is a test pattern', async () => {
  const tab = await openTab('#n=6&register=c0+c1');
  for (const n of [7, 8]) tab.lab.chooseOrder(n);
  expect([linkOf(tab), noticeOf(tab)]).toEqual(['n=8&rule=jansen&register=c0+c1', undefined]);
});
