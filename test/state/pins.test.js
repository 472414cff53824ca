import { afterEach, expect, test } from 'vitest';
import { closeTab, openTab } from '../support/fake-browser.js';

afterEach(closeTab);

const noticeOf = ({ lab }) => lab.useNotice.getState().text;
const viewOf = ({ lab }) => lab.useView.getState();

test('making a pin current pins the rule that it replaces, so no work is reported as lost', async () => {
  const tab = await openTab('#picks=011100&pin=sala');
  tab.lab.makeCurrent('pin');
  expect([tab.lab.currentSettings().rule, viewOf(tab).pin.picks, noticeOf(tab)]).toEqual([
    'sala',
    ['011100'],
    undefined,
  ]);
});

test('a pin has no range of k, which is said', async () => {
  const tab = await openTab('#rule=formula&formula=return%20necklace(u)&ks=1..3&pin=sala');
  tab.lab.makeCurrent('pin');
  expect(noticeOf(tab)).toContain('range of k');
});

test('Compare does not end up with the same rule on both sides', async () => {
  const tab = await openTab('#rule=psi2&k=1&view=compare&pin=psi2:1&pin2=sala&with=pin2');
  tab.lab.makeCurrent('pin2');
  expect(viewOf(tab)).toMatchObject({
    comparedPin: 'pin',
    pin: { rule: 'psi2' },
    pin2: { rule: 'sala' },
  });
});

test('a rule is pinned once, in the first free slot', async () => {
  const tab = await openTab('#rule=sala&pin=psi2:1&pin3=psi2:2');
  tab.lab.pinRule();
  tab.lab.pinRule();
  expect([viewOf(tab).pin2.rule, viewOf(tab).pin4, noticeOf(tab)]).toEqual([
    'sala',
    undefined,
    expect.stringContaining('already pinned'),
  ]);
});
