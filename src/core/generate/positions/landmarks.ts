/**
 * Positions for any rule up to n = 32. One pass through the sequence, which can be paused and resumed, records
 * evenly spaced states, called landmarks. Any window is then a short walk from a landmark.
 */

import type { Rule } from '../../rules/rule.ts';
import { InputError } from '../../text/input-error.ts';
import { allZeros, type Bits } from '../../words/bits.ts';
import { once } from '../../words/once.ts';
import { topBits, unpack } from '../../words/packed.ts';
import { openSource } from '../open-source.ts';
import type { OnProgress, Positions } from './positions.ts';

const MOST_LANDMARKS = 2 ** 16;
/** The pass reports progress after this many words, which take a fraction of a second for any rule. */
const WORDS_PER_STRETCH = 2 ** 17;

/** The 32 bits that start at this offset. Two shifts are needed, since JavaScript cannot shift by 32. */
function readAt(words: Int32Array, offset: number): number {
  return (words[offset >> 5] << offset) | ((words[(offset >> 5) + 1] >>> 1) >>> ~offset);
}

export function landmarkPositions(rule: Rule): Positions {
  const { n } = rule;
  const wordsApart = Math.ceil(2 ** n / MOST_LANDMARKS / 32);
  const spacing = 32 * wordsApart;
  const mask = topBits(n);
  const landmarks = new Int32Array(Math.ceil(2 ** n / spacing));
  const indexOfLandmark = new Map<number, number>();

  const stretchWords = Math.min(WORDS_PER_STRETCH, landmarks.length * wordsApart);
  const stretch = new Int32Array(stretchWords + 1);
  let reached = allZeros(n);

  function passOn(onProgress?: OnProgress): void {
    if (indexOfLandmark.size === landmarks.length)
      throw new InputError(
        'This rule does not pass through every state. Its pick function must always return the same state for the same cycle.',
      );
    // Each stretch opens a new source, so if a pick function throws, the pass can resume from `reached`.
    openSource(rule, reached)(stretch);
    reached = unpack(stretch[stretchWords], n);
    for (let i = 0; i < stretchWords; i += wordsApart) {
      landmarks[indexOfLandmark.size] = stretch[i] & mask;
      indexOfLandmark.set(stretch[i] & mask, indexOfLandmark.size);
    }
    onProgress?.(indexOfLandmark.size / landmarks.length);
  }

  /** Enough of the sequence from a state to reach the next landmark. */
  function trailFrom(state: Bits): Int32Array {
    const trail = new Int32Array(wordsApart + 1);
    openSource(rule, state)(trail);
    return trail;
  }

  function positionOnTrail(trail: Int32Array): number | undefined {
    for (let offset = 0; offset < spacing; offset++) {
      const index = indexOfLandmark.get(readAt(trail, offset) & mask);
      if (index !== undefined) return index * spacing - offset;
    }
    return undefined;
  }

  return {
    finishPass(onProgress) {
      while (indexOfLandmark.size < landmarks.length) passOn(onProgress);
    },
    positionOf(state, onProgress) {
      const trail = trailFrom(state);
      const onTrail = once(
        () => new Set(Array.from({ length: spacing }, (_, offset) => readAt(trail, offset) & mask)),
      );
      let position = positionOnTrail(trail);
      while (position === undefined) {
        const known = indexOfLandmark.size;
        passOn(onProgress);
        if (landmarks.subarray(known, indexOfLandmark.size).some((each) => onTrail().has(each)))
          position = positionOnTrail(trail);
      }
      return BigInt.asUintN(n, BigInt(position));
    },
    stateAt(position, onProgress) {
      const index = Math.floor(Number(position) / spacing);
      while (indexOfLandmark.size <= index) passOn(onProgress);
      return unpack(readAt(trailFrom(unpack(landmarks[index], n)), Number(position) % spacing), n);
    },
  };
}
