import { expect, test } from './lab.js';

test('dragging is exact after any amount of zooming', async ({ page, lab }) => {
  await lab.open();
  const node = lab.picture.locator('[data-name="C2"]');
  const fitted = await node.boundingBox();
  await lab.picture.evaluate((surface) => {
    const notch = { deltaY: -120, clientX: 700, clientY: 300, bubbles: true, view: window };
    for (let i = 0; i < 6000; i++) surface.dispatchEvent(new WheelEvent('wheel', notch));
  });
  await lab.button('Fit').click();
  await expect.poll(() => node.boundingBox()).toEqual(fitted);
  await page.mouse.move(fitted.x, fitted.y);
  await page.mouse.down();
  await page.mouse.move(fitted.x - 37, fitted.y, { steps: 5 });
  await page.mouse.up();
  await expect.poll(async () => (await node.boundingBox()).x).toBeCloseTo(fitted.x - 37, 0);
});

test('the canvas follows a change of pixel ratio', async ({ page, lab }) => {
  await lab.open('n=12');
  const density = () =>
    lab.picture.locator('canvas').evaluate((canvas) => canvas.width / canvas.clientWidth);
  expect(await density()).toBeCloseTo(1, 2);
  const session = await page.context().newCDPSession(page);
  for (const deviceScaleFactor of [2, 1.5]) {
    const metrics = { ...page.viewportSize(), deviceScaleFactor, mobile: false };
    await session.send('Emulation.setDeviceMetricsOverride', metrics);
    // Emulation changes the ratio without re-evaluating media queries, as a new screen would.
    await page.emulateMedia({ contrast: deviceScaleFactor === 2 ? 'more' : 'no-preference' });
    await expect.poll(density).toBeCloseTo(deviceScaleFactor, 2);
  }
});
