import { expect, test } from './lab.js';

test.use({ expectsErrors: true });

const SCREENS = { Learn: '.lesson', Present: '.presentation' };

for (const [button, screen] of Object.entries(SCREENS)) {
  test(`${button} leaves the lab on show until it has loaded, and can be cancelled`, async ({
    page,
    lab,
  }) => {
    const held = [];
    await page.route(/rest-/, (route) => held.push(route));
    await lab.open();
    await lab.press(button, 'Cancel', button);
    await expect(page.getByText(/Opening the/)).toBeVisible();
    await expect(lab.picture).toContainText('root');
    await expect(page.locator('html')).toHaveCSS('font-size', '16px');
    await page.route(/\.js$/, (route) => route.continue());
    for (const route of held) await route.continue();
    await expect(page.locator(screen)).toBeVisible();
  });

  test(`if ${button} fails, the user can go back or try again`, async ({ page, lab }) => {
    await page.route(/rest-/, (route) => route.abort());
    await lab.open('n=5');
    await lab.press(button, 'Try again', 'Go back', 'Last');
    await expect(page).toHaveURL(/#n=5&rule=upsilon2&k=0&step=7$/);
    await lab.press(button);
    // The lab's step panel has failed too, so wait for the alert that belongs to the whole screen.
    await expect(lab.alert.filter({ has: lab.button('Go back') })).toContainText('did not arrive');
    await page.unrouteAll();
    await lab.press('Try again');
    await expect(page.locator(screen)).toBeVisible();
  });
}

test('a link to a lesson that fails to load leads back to the lab', async ({ page, lab }) => {
  await page.route(/rest-/, (route) => route.abort());
  await page.goto('./#n=5&learn=3');
  await lab.press('Go back');
  await expect(lab.order).toHaveValue('5');
});

test('the checker and the export form keep what was typed', async ({ page, lab }) => {
  await lab.open();
  await lab.press('More', 'Check a sequence');
  await page.getByLabel('Sequence to check').fill('00010111');
  await lab.press('Close', 'Export…');
  await page.getByLabel('Length in bits').fill('17');
  await lab.press('Close', 'Learn', 'Close the lesson', 'Export…');
  await expect(page.getByLabel('Length in bits')).toHaveValue('17');
  await lab.press('Close', 'More', 'Check a sequence');
  await expect(page.getByLabel('Sequence to check')).toHaveValue('00010111');
  await expect(page.getByRole('dialog')).toContainText('de Bruijn, of order 3');
});

for (const [hash, buttons, holder] of [
  ['cycle=P5', ['Close the cycle'], '.steps > div'],
  ['cycle=P5&view=family', ['Close the cycle'], 'main'],
  ['n=4&view=hand', ['Start from the current rule', 'Open it in the other views'], '.steps > div'],
  ['n=14&view=rings', ['Show the tree'], '#stage-panel'],
  ['n=14&view=rings', ['Go to n = 12'], '#stage-panel'],
  ['view=measures&pin=sala', ['Unpin Sala'], '.measures'],
  ['n=2', ['Dismiss'], 'main'],
  ['', ['Present', 'Stop presenting'], '#present'],
  ['present=1', ['Stop presenting'], 'main'],
  ['', ['Learn', 'Close the lesson'], '#learn'],
]) {
  test(`the focus stays nearby after ${buttons.join(', ')} at #${hash}`, async ({ page, lab }) => {
    await lab.open(hash);
    for (const name of buttons) await lab.button(name).press('Enter');
    await expect(page.locator(holder)).toBeFocused();
  });
}

test('an older browser is told so, and its menus still open', async ({ page, lab }) => {
  await lab.open();
  await expect(page.getByText('too old')).toBeHidden();
  await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  await page.reload();
  await expect(lab.alert).toContainText(/too old.*Chrome or Edge 114, Firefox 125, Safari 17/s);
  await lab.press('More', 'Examples');
  await expect(lab.button('The entries of the paper’s tables')).toBeVisible();
});
