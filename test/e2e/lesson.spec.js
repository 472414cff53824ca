import { IS_EXHAUSTIVE } from '../support/exhaustive.js';
import * as literal from '../support/literal.js';
import { expect, paperRow, test } from './lab.js';
import { TREE, WAYS } from './ways.js';

/** In the page: where the middle of each of the exercise's buttons is, whatever is scrolled. */
function placesOfButtons() {
  const { scrollTop } = document.querySelector('.words > .stack');
  return [...document.querySelectorAll('.words :is(.row, nav) button')].map((button) => {
    const { y, height } = button.getBoundingClientRect();
    return Math.round(y + height / 2 + (button.closest('nav') ? 0 : scrollTop));
  });
}

for (const [name, [{ reducedMotion, ...options }, ways]] of Object.entries(WAYS)) {
  test.describe(name, () => {
    test.use({ ...options, contextOptions: { reducedMotion } });

    test('goes through the lesson, in at most 60 words at a time, and no button moves', async ({
      page,
      lab,
    }) => {
      test.skip(!IS_EXHAUSTIVE && name !== Object.keys(WAYS)[0], 'a longer sweep');
      test.slow();
      const says = (text) => expect(page.getByRole('status')).toContainText(text);
      const sequence = () => page.locator('.its-sequence').textContent();
      let [places, read] = [undefined, ''];
      async function look() {
        const words = (await page.locator('.prose').allInnerTexts()).join(' ');
        expect(words.trim().split(/\s+/).length, words).toBeLessThanOrEqual(60);
        read += ` ${words}`;
        const now = await page.evaluate(placesOfButtons);
        expect(now).toEqual((places ??= now));
      }
      const inTurn =
        (act) =>
        async (...names) => {
          for (const each of names) await act(page, each).then(look);
        };
      const [press, bead] = [ways.press, ways.bead].map(inTurn);
      const answer = (...choices) => press(...choices.flatMap((it) => ['Next state', it]).slice(1));
      async function go(button, step) {
        await ways.press(page, button);
        await expect(page).toHaveURL(new RegExp(`learn=${step}`));
        await expect(page.locator('.lesson h1')).toBeFocused();
        await page.evaluate(() => document.fonts.ready);
        places = undefined;
        await look();
      }

      await lab.open('n=5&rule=sala');
      await go('Learn', 'wheel');
      await press(...Array(5).fill('Turn left'));
      await says('112.5°');
      await go('Next', 'flip');
      await press('Bit 3: 0', 'Bit 5: 1');
      await says('three zeros in a row');
      await press('Bit 3: 1', 'Bit 4: 0');
      await says('a de Bruijn sequence');
      await go('Next', 'register');
      await press('Tick', 'Tick', 'Tick');
      await says('grey one repeats 001');
      await bead('0001');
      await says('blue one has 000 then 111');
      await bead('0101', '0110', '1111');
      await press('Next cycle');
      await says('Six short cycles');
      await go('Next', 'kinds');
      await bead('0100');
      await says('the grey cycle 001');
      await bead('1010');
      await go('Next', 'conjugate');
      await bead('0111');
      await says('That is 0111');
      await bead('1110');
      await says('two cycles are one');
      await go('Next', 'tree');
      await press('Hint');
      await says('0000 and 1000 would merge');
      await bead(...TREE);
      await says('a tree');
      await bead('0100');
      await says('split it');
      await go('Next', 'graph');
      for (let left = 6; left > 1; left--) {
        await says(`${left} tracks left`);
        await press('Hint');
        await lab.picture.press('Enter');
      }
      await says('Euler tour');
      await go('Next', 'necklace');
      await press('This is the smallest');
      await says('Another rotation reads smaller');
      await press('Rotate right', 'Rotate right', 'Rotate right', 'This is the smallest');
      await go('Next', 'grey');
      await expect(page.locator('.task')).toContainText('After 100011: keep or flip?');
      await press('Keep 0');
      await says('Not so');
      await answer('Flip to 1', 'Keep 0', 'Keep 1', 'Flip to 0', 'Flip to 0');
      await says('Sala’s rule');
      await go('Next', 'choice');
      const sala = literal.sequence('sala', null, '000000', 64);
      expect(await sequence()).toBe(sala);
      await press('Bit 1: 0');
      await says('a swap at a 0');
      await press('Bit 2: 1');
      await expect(page.locator('[data-name="P6→C3"]')).toBeAttached();
      expect([await sequence()].map((bits) => [bits === sala, literal.deBruijn(bits, 6)])).toEqual([
        [false, true],
      ]);
      await go('Next', 'runs');
      await press('Bit 4: 0');
      await says('happens to be safe');
      await press('Bit 3: 0');
      await says('fell from 4 to 3');
      await expect(page.locator('[data-name="circuit"]')).toBeAttached();
      await expect(page.locator('[data-name="P2→C1"]')).toHaveCount(0);
      await go('Next', 'mirror');
      await press('Exchange 0 and 1');
      expect(await sequence()).toBe(literal.not(sala));
      await go('Next', 'k');
      await press('Change k, now 0', 'Blue', 'Grey');
      expect(await sequence()).toBe(paperRow('upsilon2', '1').bits);
      await says('a blue cycle has no choice');
      await go('Next', 'upsilon');
      await answer('Flip to 1', 'Keep 0', 'Flip to 1', 'Keep 0', 'Flip to 0');
      await says('all of Υ');
      await ways.press(page, 'Open the lab');
      await expect(page).toHaveURL(/#n=6&rule=upsilon2&k=0$/);

      // Each of these words is first met in the sentence that explains it.
      const sentences = read.split(/(?<=[.!?])\s/);
      for (const [word, explanation] of [
        [/\bring\b/, 'form a cycle'],
        [/label/, 'Their other bits'],
        [/PCR/, 'pure cycling register'],
        [/Sala/, 'known as'],
        [/paper/, 'by Zhu and others'],
        [/Figure 1/, 'Its tree for k = 0'],
        [/pure run-length/, 'Our register'],
        [/XOR/, 'an odd number'],
        [/~/, 'then the same, flipped'],
        [/root/, 'All paths end'],
        [/circuit/, 'round trip'],
      ])
        expect(sentences.find((sentence) => word.test(sentence))).toContain(explanation);
      expect(new Set(sentences.filter((sentence) => /loop/.test(sentence)))).toEqual(
        new Set(['Such a loop is a de Bruijn sequence.']),
      );
    });
  });
}

test('a click on a dashed swap takes it back, and the swaps outlast the step', async ({
  page,
  lab,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await lab.open('learn=5');
  for (const state of ['0001', '0011', '0100']) await WAYS['with a mouse'][1].bead(page, state);
  await expect(lab.picture.getByText('split')).toHaveCount(2);
  await lab.press('Skip', 'Back');
  const dashed = page.locator('.swap-graph [data-name="on a circuit"]');
  await expect(dashed).toHaveCount(2);
  await dashed.first().click({ force: true });
  await expect(page.getByRole('status')).toHaveText('4 cycles left.');
  await expect(lab.picture.getByText('split')).toHaveCount(0);
});

test('a click in the middle of a ring chooses it', async ({ page, lab }) => {
  await lab.open('learn=kinds');
  await lab.picture.getByText('C2').click({ force: true });
  await expect(page.getByRole('status')).toContainText('Yes');
});

test('the arrows that k moves stand out', async ({ page, lab }) => {
  await lab.open('learn=8');
  await expect(page.locator('[data-name="moved"]')).toHaveCount(0);
  await lab.press('Change k, now 0');
  // Of the seven grey rings with an arrow, 00000 and 01111 have only one choice of parent.
  expect((await page.locator('[data-name="moved"]').getAttribute('d')).match(/M/g)).toHaveLength(5);
});

test('Escape closes the list of steps and then the lesson, whose end leads to By hand', async ({
  page,
  lab,
}) => {
  await lab.open('n=9&learn=upsilon');
  await lab.press('14/14');
  await page.keyboard.press('Escape');
  await expect(page.locator('.menu')).toHaveCount(0);
  await expect(page.locator('.lesson')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(lab.order).toHaveValue('9');
  await lab.press('Learn', 'Try By hand');
  await expect(page.getByRole('status', { name: 'Cycles left' })).toHaveText('12 cycles left');
});

test('each of the paper’s rules opens with a sentence and a state that it swaps', async ({
  page,
  lab,
}) => {
  for (const [n, rule, k] of [
    [6, 'sala', ''],
    [3, 'psi1', '1,3'],
    [7, 'psi2', '4'],
    [9, 'upsilon1', '1,3,9'],
    [33, 'upsilon2', '5'],
    [4, 'psi', '3'],
    [6, 'upsilon', '7'],
  ]) {
    await lab.enter([`n=${n}&rule=${rule}&k=${k}`, '.worked-state', 'Definition']);
    await expect(page.locator('.definition > p').first()).toHaveText(/^Each [^.]+\.$/);
    const [, state, plain, flipped] =
      /state ([01]+), the register would append (.).*appends (.) instead/.exec(
        await page.locator('.worked-state').textContent(),
      );
    expect([state.length, plain, flipped]).toEqual([
      n,
      String(literal.prr(state)),
      literal.not(plain),
    ]);
    if (rule in literal.swaps) expect(literal.swaps[rule](state.slice(1), k)).toBe(true);
  }
});
