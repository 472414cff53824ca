import { expect, test } from 'vitest';
import { gifFrames } from '../../src/views/dialogs/save/gif-frames.ts';

test.each([1, 11, 21, 22, 108, 109, 216, 217, 281, 41_393])(
  '%i steps play in order, in at most 30 s',
  (total) => {
    const frames = gifFrames(total);
    const joins = frames.map((frame) => frame.position);
    expect([joins[0], joins.at(-2), joins.at(-1)]).toEqual([0, total, total]);
    expect(joins).toEqual(joins.toSorted((a, b) => a - b));
    expect(frames.reduce((sum, { milliseconds }) => sum + milliseconds, 0)).toBeLessThanOrEqual(
      30_000,
    );
  },
);
