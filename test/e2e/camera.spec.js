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

test('only the main button drags', async ({ page, lab }) => {
  await lab.open();
  const node = lab.picture.locator('[data-name="C2"]');
  const { x, y } = await node.boundingBox();
  for (const button of ['middle', 'right', 'left']) {
    await page.mouse.move(x, y);
    await page.mouse.down({ button });
    await page.mouse.move(x - 30, y, { steps: 3 });
    await page.mouse.up({ button });
  }
  await expect.poll(async () => (await node.boundingBox()).x).toBeCloseTo(x - 30, 0);
});

test.describe('on a page that scrolls', () => {
  test.use({ viewport: { width: 390, height: 664 }, hasTouch: true });
  const scrolled = (page) => page.evaluate(() => scrollY);

  async function dragFinger(page, { x, y }, [dx, dy], moves) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x, y }]);
    for (let i = 1; i <= moves; i++) await touch('touchMove', [{ x: x + i * dx, y: y + i * dy }]);
    await touch('touchEnd', []);
  }

  test('the wheel zooms out to the limit, and then scrolls', async ({ page, lab }) => {
    await lab.open();
    await lab.picture.hover();
    await page.mouse.wheel(0, 100);
    await expect(lab.picture).toHaveAttribute('data-fitted', 'false');
    expect(await scrolled(page)).toBe(0);
    await expect.poll(() => page.mouse.wheel(0, 300).then(() => scrolled(page))).toBeGreaterThan(0);
  });

  test('one finger scrolls the page until the picture is zoomed', async ({ page, lab }) => {
    await lab.open();
    await dragFinger(page, { x: 200, y: 300 }, [0, -20], 5);
    await expect.poll(() => scrolled(page)).toBeGreaterThan(0);
    await expect(lab.picture).toHaveAttribute('data-fitted', 'true');
  });

  test('a drag outlives the mark on which it began', async ({ page, lab }) => {
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await lab.open('view=circle');
    await lab.press('Zoom in');
    const start = lab.picture.getByText('start');
    const before = await start.boundingBox();
    const { y, height } = await lab.picture.boundingBox();
    // As culling would, this takes away whatever mark the finger lands on.
    await lab.picture.evaluate((surface) =>
      surface.addEventListener(
        'pointerdown',
        ({ target }) => target !== surface && target.remove(),
      ),
    );
    await dragFinger(page, { x: 150, y: y + height / 2 }, [20, 0], 5);
    await expect.poll(async () => (await start.boundingBox()).x).toBeCloseTo(before.x + 100, 0);
  });
});

test('the camera keeps to the keyboard in By hand, and can follow the walk at n = 64', async ({
  page,
  lab,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await lab.open('view=hand');
  for (const key of ['+', '+', '+', 'ArrowRight', 'ArrowDown', 'ArrowDown'])
    await lab.picture.press(key);
  const state = await page.locator('.board-hint code').first().textContent();
  await expect(lab.picture.locator(`[data-name="${state}"]`)).toBeInViewport();

  await lab.open('n=21&step=50');
  await lab.press('Follow', 'Zoom in', 'Zoom in', 'Step forward', 'Step forward');
  await expect(lab.picture.locator('[data-name="token"]')).toBeInViewport({ ratio: 1 });
});
