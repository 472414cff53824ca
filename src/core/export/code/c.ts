/** A C99 header that is also C++. It must be right where an int has 16 bits, as on an Arduino. */

import { fnv1a } from '../../words/hash.ts';
import { needsLandmarks, positionInC } from './c-position.ts';
import { listedSwapsInC, testedSwapsInC } from './c-swaps.ts';
import { FIND_IN_C } from './c-tables.ts';
import { hasPositions, skipsZero, type BitGenerator } from './generator.ts';
import { listFunctions } from './opening.ts';
import { blocks, cellsOf, feedbackExpression, hex, type Listing } from './source-text.ts';

function usage(generator: BitGenerator): string {
  return `A header for C99 or C++. Include it as "debruijn.h".
${listFunctions(generator)}

To print the first 100 bits:
  debruijn_state state = DEBRUIJN_START;
  for (int i = 0; i < 100; i++, state = debruijn_step(state))
      putchar(state >> (DEBRUIJN_ORDER - 1) ? '1' : '0');`;
}

function constants(generator: BitGenerator): string {
  const { n, start } = generator;
  const period = hasPositions(generator) && `#define DEBRUIJN_PERIOD ${generator.windows.length}L`;
  const lines = [
    `#define DEBRUIJN_ORDER ${n}`,
    period,
    `#define DEBRUIJN_START ${hex(start, n)}u // the state at position 0`,
    `#define DEBRUIJN_MASK ${hex(2n ** BigInt(n) - 1n, n)}u`,
    `#define DEBRUIJN_LABEL_MASK (DEBRUIJN_MASK >> 1)`,
  ];
  return `${blocks(lines, 0)}

typedef uint${[16, 32, 64].find((width) => n <= width)}_t debruijn_state;`;
}

const FLASH = `// On AVR, as in an Arduino Uno, the tables stay in flash and take no RAM.
#ifdef __AVR__
#include <avr/pgmspace.h>
#define DEBRUIJN_FLASH PROGMEM
#define DEBRUIJN_READ(entry) pgm_read_word(&(entry))
#else
#define DEBRUIJN_FLASH
#define DEBRUIJN_READ(entry) (entry)
#endif`;

function feedback({ n, terms }: BitGenerator): string {
  const cells = cellsOf(terms).map(
    (cell) => `    const bool c${cell} = (state >> ${n - 1 - cell}) & 1;`,
  );
  return `// The plain register. c0 is the first bit of the state.
static inline bool debruijn_feedback(debruijn_state state) {
${cells.join('\n')}
    return ${feedbackExpression(terms, 11)};
}`;
}

function next(generator: BitGenerator, hasSwaps: boolean): string {
  const lines = [
    hasSwaps && '    const debruijn_state label = state & DEBRUIJN_LABEL_MASK;',
    skipsZero(generator) &&
      '    if (label == 0) return debruijn_feedback(state); // skips the all-zero state',
    `    return debruijn_feedback(state)${hasSwaps ? ' ^ debruijn_swaps(label)' : ''};`,
  ];
  return `static inline int debruijn_next(debruijn_state state) {
${blocks(lines, 0)}
}

static inline debruijn_state debruijn_step(debruijn_state state) {
    const debruijn_state label = state & DEBRUIJN_LABEL_MASK;
    return (debruijn_state)((label << 1) | (debruijn_state)debruijn_next(state));
}`;
}

/**
 * Adds an include guard named after a hash of the code. Including the same header twice is then
 * harmless, but including two different headers with the same name is a compile error.
 */
function guarded(code: string): string {
  const guard = `DEBRUIJN_H_${fnv1a(code).toString(16).toUpperCase()}`;
  return `#ifndef ${guard}
#define ${guard}

#ifdef DEBRUIJN_H
#error "Another header has the name debruijn. Make one of them again with --name."
#endif
#define DEBRUIJN_H

${code}

#endif // ${guard}`;
}

export function writeC(generator: BitGenerator): Listing {
  const swaps = 'labels' in generator ? listedSwapsInC(generator) : testedSwapsInC(generator);
  const hasTables = hasPositions(generator) || ('test' in generator && generator.test !== 'sala');
  const code = blocks([
    '#include <stdbool.h>\n#include <stdint.h>',
    constants(generator),
    hasTables && FLASH,
    feedback(generator),
    hasPositions(generator) && (swaps !== '' || needsLandmarks(generator)) && FIND_IN_C,
    swaps,
    next(generator, swaps !== ''),
    hasPositions(generator) && positionInC(generator),
  ]);
  return { usage: usage(generator), code: guarded(code) };
}
