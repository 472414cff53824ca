import { expect, test } from 'vitest';
import { isCoNecklace, isNecklace, necklaceOf } from '../../src/core/words/necklace.ts';
import { range } from '../support/helpers.js';
import * as literal from '../support/literal.js';

test.each(range(1, 12))('agrees with the definitions on every word of length %i', (length) => {
  const words = literal.words(length);
  expect(words.filter(isNecklace)).toEqual(words.filter(literal.necklace));
  expect(words.filter(isCoNecklace)).toEqual(words.filter(literal.coNecklace));
  expect(words.map(necklaceOf)).toEqual(words.map((word) => literal.rotations(word).sort()[0]));
});
