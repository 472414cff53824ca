/** Characters that a PDF or a word processor puts into code, and that look like the ones Python wants. */

import { quote } from '../../text/input-error.ts';
import { Fault } from '../fault.ts';

const LOOKALIKES: [characters: string, name: string, replacement: string][] = [
  ['‘’′´', 'a curly quote', "'"],
  ['“”„″', 'a curly quote', '"'],
  ['−–—‐‑', 'a typographic minus or dash', '-'],
  ['\u00a0\u2002\u2003\u2007\u2009\u202f\u3000', 'a no-break or other special space', ' '],
  ['\u200b\u200c\u200d\u2060\ufeff\u00ad', 'an invisible character', ''],
  ['×·∗', 'a typographic times sign', '*'],
  ['⊕ˆ', 'a typographic sign for XOR', '^'],
  ['≤', 'a typographic comparison', '<='],
  ['≥', 'a typographic comparison', '>='],
  ['≠', 'a typographic comparison', '!='],
];

const lookalikeOf = (character: string): (typeof LOOKALIKES)[number] | undefined =>
  LOOKALIKES.find(([characters]) => characters.includes(character));

/** Matches each comment and string whole, so that the group catches only a character in the code itself. */
const BEYOND_ASCII =
  /#.*|'{3}[^]*?'{3}|"{3}[^]*?"{3}|'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|([^\t\n -~])/gu;

const replaceLookalikes = (text: string): string =>
  text.replace(BEYOND_ASCII, (match, character?: string) =>
    character ? (lookalikeOf(character)?.[2] ?? match) : match,
  );

export function checkCharacters(text: string): void {
  for (const { 1: character, index } of text.matchAll(BEYOND_ASCII)) {
    if (character === undefined) continue;
    const [span, lookalike] = [
      { from: index, to: index + character.length },
      lookalikeOf(character),
    ];
    if (lookalike) {
      const [, name, plain] = lookalike;
      const fix =
        plain === ''
          ? 'Delete it.'
          : `Type ${plain === ' ' ? 'an ordinary space' : plain} in its place.`;
      throw new Fault(`This is ${name}, which Python cannot read. ${fix}`, span, [
        { label: 'Replace all such characters', text: replaceLookalikes(text) },
      ]);
    }
    if (!/\p{XID_Continue}/u.test(character))
      throw new Fault(
        `Python cannot read ${quote(character)}. Delete it, or write it in ASCII.`,
        span,
      );
  }
}
