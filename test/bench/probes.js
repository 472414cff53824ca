// These functions run in the page.

/** Notes when the first picture has been drawn. */
export function watchFirstPicture() {
  window.firstPicture = new Promise((resolve) => {
    const look = () =>
      document.querySelector('.surface path')
        ? setTimeout(() => resolve(performance.now()))
        : requestAnimationFrame(look);
    look();
  });
}

/** The milliseconds from choosing a rule to the frame that shows its picture. */
export async function timeRuleChange(rule) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const select = document.querySelector('#rule');
  const began = performance.now();
  select.value = rule;
  select.dispatchEvent(new Event('change', { bubbles: true }));
  do await frame();
  while (document.querySelector('[data-working="true"]'));
  return performance.now() - began;
}

/** Pictures drawn a second, while playing or while being dragged round in a circle. */
export async function countFrames(isDragging) {
  const surface = document.querySelector('.surface');
  const context = surface.querySelector('canvas').getContext('2d');
  let hasDrawn = false;
  context.clearRect = (...area) => {
    hasDrawn = true;
    CanvasRenderingContext2D.prototype.clearRect.apply(context, area);
  };
  const { x, y, width, height } = surface.getBoundingClientRect();
  function mouse(type, time) {
    const [clientX, clientY] = [
      x + width / 2 + 90 * Math.cos(time / 300),
      y + height / 2 + 90 * Math.sin(time / 300),
    ];
    if (isDragging)
      surface.dispatchEvent(
        new MouseEvent(type, { clientX, clientY, view: window, bubbles: true, buttons: 1 }),
      );
  }

  const began = performance.now();
  let frames = 0;
  mouse('mousedown', 0);
  while (performance.now() - began < 3000) {
    mouse('mousemove', (await new Promise(requestAnimationFrame)) - began);
    if (hasDrawn) frames++;
    hasDrawn = false;
  }
  // It ends where it began, so that every run goes on to the same part of the picture.
  for (const type of ['mousemove', 'mouseup']) mouse(type, 0);
  return (1000 * frames) / (performance.now() - began);
}

/** Records long tasks, and answers the save dialog with a file that keeps nothing, or removes it. */
export function watchExport(hasPicker) {
  window.longestTask = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      window.longestTask = Math.max(window.longestTask, duration);
  }).observe({ type: 'longtask' });
  const nowhere = { createWritable: async () => new WritableStream().getWriter() };
  window.showSaveFilePicker = hasPicker ? async () => nowhere : undefined;
}
