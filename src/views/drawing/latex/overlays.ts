/** Writes several slides as one list of lines, with Beamer's `\only` round each line that is not on all of them. */

import { diffArrays } from 'diff';

interface Entry {
  line: string;
  /** The slides that it is on, counted from 1. */
  first: number;
  last: number;
}

/** Adds a slide. Its lines keep their order, which is the order of painting, and share entries with the slide before. */
function withSlide(entries: Entry[], lines: string[], slide: number): Entry[] {
  const before = entries.filter(({ last }) => last === slide - 1);
  const changes = diffArrays(
    before.map(({ line }) => line),
    lines,
  );
  // By entry: the new entries that go after it. Those that go first are under `undefined`.
  const added = new Map<Entry | undefined, Entry[]>();
  let passed = 0;
  for (const change of changes) {
    if (change.added)
      added.set(
        before[passed - 1],
        change.value.map((line) => ({ line, first: slide, last: slide })),
      );
    else {
      const same = before.slice(passed, (passed += change.count));
      if (!change.removed) for (const entry of same) entry.last = slide;
    }
  }
  return [
    added.get(undefined) ?? [],
    ...entries.map((entry) => [entry, ...(added.get(entry) ?? [])]),
  ].flat();
}

/** `check` sees the lines so far after each slide, so that it can refuse early. */
export function mergeOverlays(
  slides: (() => string[])[],
  check: (lines: string[]) => void,
): string[] {
  let entries: Entry[] = [];
  slides.forEach((linesOf, i) => {
    entries = withSlide(entries, linesOf(), i + 1);
    check(entries.map(({ line }) => line));
  });
  return entries.map(({ line, first, last }) =>
    // A comment would hide the closing brace, so it goes after that.
    first === 1 && last === slides.length
      ? line
      : `\\only<${first === last ? first : `${first}-${last}`}>{${line.replace(/( % .*)?$/, '}$1')}`,
  );
}
