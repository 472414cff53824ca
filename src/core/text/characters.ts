/** Only these can join with a neighbour: marks, joiners, flags, skin tones, and the parts of a syllable. */
const JOINING =
  /[\p{M}\p{Grapheme_Extend}\p{RI}\p{Emoji_Modifier}\u200d\u0e33\u0eb3\u1100-\u11ff]/u;

/** Node's segmenter takes quadratic time, so it is given this many code units at a time. */
const PIECE = 256;

/** The characters that a reader sees: 👍🏽 is one, and so is e with a combining accent. */
export function* charactersOf(text: string): Generator<string> {
  if (!JOINING.test(text)) return yield* text;
  const segmenter = new Intl.Segmenter();
  for (let at = 0; at < text.length;) {
    const piece = text.slice(at, at + PIECE).replace(/(?<=.)[\ud800-\udbff]$/su, '');
    const found = Array.from(segmenter.segment(piece), ({ segment }) => segment);
    // The last character may continue in the next piece, so it is left for that piece.
    if (at + piece.length < text.length && found.length > 1) found.pop();
    yield* found;
    at += found.join('').length;
  }
}
