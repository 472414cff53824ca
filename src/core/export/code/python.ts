/** A Python module with no imports. */

import {
  hasPositions,
  skipsZero,
  type BitGenerator,
  type Listed,
  type Tested,
} from './generator.ts';
import { listFunctions } from './opening.ts';
import { blocks, cellsOf, columns, feedbackExpression, hex, type Listing } from './source-text.ts';

function usage(generator: BitGenerator): string {
  return `A module for Python 3.
${listFunctions(generator)}

To print the first 100 bits:
  from debruijn import ORDER, START, debruijn_step
  state = START
  for _ in range(100):
      print(state >> (ORDER - 1), end="")
      state = debruijn_step(state)`;
}

function constants(generator: BitGenerator): string {
  const { n, start } = generator;
  const period = hasPositions(generator)
    ? generator.windows.length
    : `2**ORDER${generator.isWhole ? '' : ' - 1'}`;
  return `ORDER = ${n}
PERIOD = ${period}
START = ${start}  # the state at position 0
_LABEL_MASK = 2 ** (ORDER - 1) - 1`;
}

function feedback({ n, terms }: BitGenerator): string {
  const cells = cellsOf(terms).map((cell) => `    c${cell} = (state >> ${n - 1 - cell}) & 1`);
  const expression = feedbackExpression(terms, 12);
  return `def _feedback(state):
    """The plain register. c0 is the first bit of the state."""
${cells.join('\n')}
    return ${expression.includes('\n') ? `(${expression})` : expression}`;
}

function listedSwaps({ n, labels }: Listed): string {
  if (labels.length === 0) return '';
  return `_SWAPPED_LABELS = {
${columns(labels.map((label) => hex(label, n - 1)))}
}


def _swaps(label):
    return label in _SWAPPED_LABELS`;
}

/** These tests work on strings, since rotating a long integer n times would take O(n²) time. */
const NECKLACES = `def _is_necklace(word):
    """Whether a string of bits is the least of its rotations, in one pass."""
    period = 1
    for i in range(1, len(word)):
        if word[i] < word[i - period]:
            return False
        if word[i] > word[i - period]:
            period = i + 1
    return len(word) % period == 0


def _complement(word):
    return word.translate(str.maketrans("01", "10"))


def _is_conecklace(word):
    return _is_necklace(word + _complement(word))`;

const SWAPS = `def _swaps(label):
    word = format(label, "b").zfill(ORDER - 1)`;

const shiftTable = (unit: string, shifts: number[]): string =>
  `# By the number of ${unit} in the label: how often it is shifted.
_SHIFTS = (
${columns(shifts)}
)`;

const TESTS: Record<Tested['test'], (shifts: number[]) => string> = {
  sala: () => `${SWAPS}
    return _is_necklace(word) or _is_conecklace(word)`,

  psi: (shifts) => `${shiftTable('ones', shifts)}


${SWAPS}
    if word[0] == "0":
        return _is_conecklace(word)
    # A shift (Lambda) rotates left until the first 1 has gone to the end.
    cut = 0
    for _ in range(_SHIFTS[word.count("1")]):
        cut = word.index("1", cut) + 1
    return _is_necklace(word[cut:] + word[:cut])`,

  upsilon: (shifts) => `${shiftTable('zeros', shifts)}


${SWAPS}
    if word[-1] == "1":
        return _is_conecklace(_complement(word))
    # The last 0 moves to the front. A shift (Theta) rotates left to the next 0.
    word = "0" + word[:-1]
    cut = 0
    for _ in range(_SHIFTS[word.count("0")]):
        cut = word.index("0", cut + 1)
    return _is_necklace(word[cut:] + word[:cut])`,
};

function testedSwaps({ test, shifts }: Tested): string {
  return blocks([NECKLACES, TESTS[test](shifts)], 2);
}

function next(generator: BitGenerator, hasSwaps: boolean): string {
  const lines = [
    hasSwaps && '    label = state & _LABEL_MASK',
    skipsZero(generator) &&
      '    if label == 0:  # skips the all-zero state\n        return _feedback(state)',
    `    return _feedback(state)${hasSwaps ? ' ^ _swaps(label)' : ''}`,
  ];
  return `def debruijn_next(state):
    """The bit that follows this state."""
${blocks(lines, 0)}


def debruijn_step(state):
    """The state one bit further on."""
    return ((state & _LABEL_MASK) << 1) | debruijn_next(state)`;
}

const POSITION = `_positions = {}


def debruijn_position(window):
    """Where the window starts, from 0, or -1 if it is not on the loop."""
    if len(_positions) < PERIOD:  # the first call goes once round the loop
        state = START
        for position in range(PERIOD):
            _positions[state] = position
            state = debruijn_step(state)
    return _positions.get(window, -1)`;

export function writePython(generator: BitGenerator): Listing {
  const swaps = 'labels' in generator ? listedSwaps(generator) : testedSwaps(generator);
  const parts = [
    constants(generator),
    feedback(generator),
    swaps,
    next(generator, swaps !== ''),
    hasPositions(generator) && POSITION,
  ];
  return { usage: usage(generator), code: blocks(parts, 2) };
}
