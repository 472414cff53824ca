/** `debruijn_position` in C. */

import { tableInC } from './c-tables.ts';
import type { WithPositions } from './generator.ts';
import { hex } from './source-text.ts';

/** The longest table of positions or landmarks, so that the tables fit an Arduino Uno's flash at every order. */
const MOST_ENTRIES = 1024;

const OPENING = `static inline long debruijn_position(uint32_t window) {
    if (window > DEBRUIJN_MASK) return -1;`;

export function needsLandmarks({ n }: WithPositions): boolean {
  return 2 ** n > MOST_ENTRIES;
}

function byTable({ n, windows }: WithPositions): string {
  const positions = Array.from({ length: 2 ** n }, (_, window) => windows.indexOf(window));
  return `// By window: its position, or -1 if it is not on the loop.
${tableInC('positions', positions, 'int16_t')}

${OPENING}
    return (int16_t)DEBRUIJN_READ(debruijn_positions[window]);
}`;
}

/**
 * Stores the positions of evenly spaced windows, the landmarks, and steps from a window to the next of them. Each
 * state has exactly one predecessor, so a window that is not on the loop never reaches a landmark.
 */
function byLandmarks({ n, windows }: WithPositions): string {
  const gap = 2 ** n / MOST_ENTRIES;
  const positions = Array.from({ length: Math.ceil(windows.length / gap) }, (_, i) => i * gap);
  positions.sort((a, b) => windows[a] - windows[b]);
  const landmarks = positions.map((position) => hex(windows[position], n));
  return `// Landmarks: the windows at the multiples of ${gap}, sorted, and their positions.
${tableInC('landmarks', landmarks)}
${tableInC('positions', positions)}

// Steps on to the next landmark. A window that is not on the loop meets none.
${OPENING}
    debruijn_state state = (debruijn_state)window;
    for (int steps = 0; steps < ${gap}; steps++, state = debruijn_step(state)) {
        const int i = debruijn_find(debruijn_landmarks, ${landmarks.length}, state);
        if (i < 0) continue;
        const long position = (long)DEBRUIJN_READ(debruijn_positions[i]) - steps;
        return position < 0 ? position + DEBRUIJN_PERIOD : position;
    }
    return -1;
}`;
}

export function positionInC(generator: WithPositions): string {
  return (needsLandmarks(generator) ? byLandmarks : byTable)(generator);
}
