/**
 * Runs in the page. Lists what overlaps, spills out of its panel, is cut off with no way to scroll
 * to it, or scrolls sideways; and gives the share of the window that the picture has.
 */
export function auditLayout() {
  const SLACK = 2;
  const faults = [];
  const layer = [...document.querySelectorAll('dialog[open], :popover-open')].at(-1);
  const root = layer ?? document.body;
  const name = (node) =>
    `“${(node.ariaLabel || node.textContent || node.getAttribute('class') || node.tagName).trim().slice(0, 24)}”`;

  /** The part of a box that its ancestors let through. */
  function clipped(node, { left, top, right, bottom }) {
    let scrolls = false;
    for (let at = node.parentElement; at && at !== document.body; at = at.parentElement) {
      const { overflowY, overflowX, textOverflow, clipPath } = getComputedStyle(at);
      const box = at.getBoundingClientRect();
      const isClipper = overflowY !== 'visible' || overflowX !== 'visible';
      // These are words for screen readers alone.
      if (clipPath !== 'none' || (isClipper && box.width <= 1)) return undefined;
      const isWider = left < box.left - SLACK || right > box.right + SLACK;
      const isTaller = top < box.top - SLACK || bottom > box.bottom + SLACK;
      scrolls ||= /auto|scroll/.test(overflowY);
      if (isClipper && ((isWider && textOverflow !== 'ellipsis') || (isTaller && !scrolls)))
        faults.push(`${name(node)} is cut off`);
      if (isClipper) {
        [left, right] = [Math.max(left, box.left), Math.min(right, box.right)];
        [top, bottom] = [Math.max(top, box.top), Math.min(bottom, box.bottom)];
        if (right <= left || bottom <= top) return undefined;
      } else if (at.matches('.panel, header') && (isWider || isTaller)) {
        faults.push(`${name(node)} spills out of ${name(at)}`);
      }
      if (at === layer) break;
    }
    return { node, left, top, right, bottom };
  }

  const ATOMS = 'button, input, textarea, .rule-menu, .surface, .loop, .disc, svg, progress';
  const boxes = [...root.querySelectorAll(ATOMS)].flatMap((node) =>
    node.parentElement.closest(ATOMS) || node.matches('.term')
      ? []
      : [...node.getClientRects()].map((box) => clipped(node, box)),
  );
  const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = texts.nextNode());) {
    const holder = node.parentElement;
    if (!node.data.trim() || holder.closest('svg, .rule-menu, sub, sup')) continue;
    if (!holder.checkVisibility({ visibilityProperty: true })) continue;
    const range = document.createRange();
    range.selectNode(node);
    for (const { left, top, right, bottom, height } of range.getClientRects()) {
      // A line's box is taller than its letters.
      const trim = height / 5;
      boxes.push(clipped(node, { left, right, top: top + trim, bottom: bottom - trim }));
    }
  }
  const shown = boxes.filter(Boolean);
  // A sticky heading covers the rows that have scrolled under it.
  const isPinned = ({ node }) => node.parentElement.closest('thead, .dialog-head');
  shown.forEach((a, i) => {
    for (const b of shown.slice(0, i)) {
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (across <= SLACK || down <= SLACK || a.node.contains(b.node) || b.node.contains(a.node))
        continue;
      if (isPinned(a) === isPinned(b)) faults.push(`${name(a.node)} overlaps ${name(b.node)}`);
    }
  });

  for (const at of [document.documentElement, root, ...root.querySelectorAll('div, span, p')]) {
    const scrolls =
      at === document.documentElement || /auto|scroll/.test(getComputedStyle(at).overflowX);
    if (scrolls && at.scrollWidth > at.clientWidth + 1) faults.push(`${name(at)} scrolls sideways`);
  }
  const { left, top, right, bottom } = root.getBoundingClientRect();
  if (layer && (left < 0 || top < 0 || right > innerWidth || bottom > innerHeight))
    faults.push(`${name(layer)} is off the screen`);
  for (const list of root.querySelectorAll('[role=listbox]'))
    if (list.checkVisibility() && list.clientHeight < 24)
      faults.push(`${name(list)} has no height`);

  const picture = document.querySelector('.surface-pair, .surface')?.getBoundingClientRect();
  const seen = picture && Math.min(innerHeight, picture.bottom + scrollY) - picture.top - scrollY;
  return {
    faults: [...new Set(faults)],
    share: picture && (picture.width * seen) / (innerWidth * innerHeight),
  };
}
