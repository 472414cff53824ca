import type { Notation } from '../../core/text/notation.ts';

/** What each term means, and an example. Each entry must make sense without the others. */
export const GLOSSARY = {
  'de Bruijn sequence': [
    'A loop of bits in which every pattern of n bits appears exactly once. So any n bits in a row tell you where on the loop you are.',
    'For n = 2, the loop `0011` holds `00`, `01`, `11` and, round the end, `10`.',
  ],
  n: [
    'The order: how many bits a pattern has. The sequence has one bit for each pattern, 2^{n} in all.',
    'n = 6 gives 64 bits, and n = 20 about a million.',
  ],
  k: [
    'A number that chooses one rule from a family. It says how far round each grey cycle the join is made, so another k gives another tree and sequence.',
    'At n = 6, Υ_{2} joins P_{5} to C_{2} with k = 0, and to C_{1} with k = 1.',
  ],
  K: [
    'A set that chooses one rule from a family. It sorts the grey cycles into bands by how many ones (Ψ_{1}) or zeros (Υ_{1}) they have; the band says how far round a cycle the join is made. It always holds 1 and n.',
    'Each member of K starts a band. With K = {1,3,6} in Ψ_{1}, cycles with 1 or 2 ones form one band, and those with 3 to 5 another.',
  ],
  seed: [
    'A number that fixes the rule’s random choices. The rule makes its free choices from it, and the same seed always gives the same sequence.',
    'The seed is written k. Send a link with k = 7, and everyone sees the same tree.',
  ],
  state: [
    'The n bits that the register holds at one moment. Every pattern of n bits is a state.',
    'At n = 3 there are eight: `000`, `001`, … `111`.',
  ],
  register: [
    'A row of n bits. At each tick it drops the first bit and appends a new one, worked out from those that it holds. The pure run-length register (PRR) appends 1 if its first, second and last bits hold an odd number of ones.',
    'In the PRR, `001110` becomes `011100`.',
  ],
  cycle: [
    'The patterns that the register runs through before it is back where it began.',
    '`0010` → `0100` → `1001` → `0010` is a cycle of three.',
  ],
  'a cycle’s word': [
    'A cycle is written with n − 1 bits, one fewer than a pattern, because the rest follows: those bits repeat. If a ~ follows them, every second repeat is complemented.',
    'At n = 6, `00101` runs `00101 00101`…, so it holds the pattern `001010`. And `00010~` runs `00010 11101`…, so it holds `000101`.',
  ],
  successor: [
    'The pattern that comes next: drop the first bit, and append a new one. So a pattern has two possible successors.',
    'After `001110` comes `011100` or `011101`.',
  ],
  'conjugate pair': [
    'Two patterns that differ only in their first bit. That bit is about to be dropped, so each can go on to where the other would have gone. If they lie in different cycles, this swap makes the two one.',
    '`001110` and `101110`.',
  ],
  label: [
    'A pattern without its first bit, written u. Two patterns share each label, and a rule looks at nothing else to decide whether they swap.',
    '`001110` and `101110` have the label `01110`.',
  ],
  PCR: [
    'A cycle whose bits repeat one word, as in the pure cycling register. It is drawn grey and round, and listed by the least rotation of that word.',
    'The word `00011` runs `00011 00011 00011`…',
  ],
  CCR: [
    'A cycle whose bits repeat a word and then its complement (0 for 1, and 1 for 0), as in the complemented cycling register. It is drawn blue and square. The ~ stands for the complemented half.',
    '`00010~` runs `00010 11101 00010 11101`…',
  ],
  PSR: [
    'A cycle of the pure summing register, which appends 1 if it holds an odd number of ones. Its bits repeat every n + 1.',
    '`0111` is followed by 1, and runs `01111 01111`…',
  ],
  CSR: [
    'A cycle of the complemented summing register, which appends 1 if it holds an even number of ones. Its bits repeat every n + 1.',
    '`0011` is followed by 1, and runs `00111 00111`…',
  ],
  FSR: [
    'A cycle of the feedback shift register that you typed. Such cycles can have any length.',
    'x^{4} + x + 1 has one of 15 states, and one of `0000` alone.',
  ],
  'least state': [
    'The pattern in a cycle that comes first in dictionary order. It stands for the cycle in lists.',
    'Of `0100`, `1001` and `0010`, it is `0010`.',
  ],
  necklace: [
    'A word that comes first, in dictionary order, among all its rotations. A loop of bits has just one, so it can stand for the loop.',
    'Of `0110`, `1100`, `1001` and `0011`, the necklace is `0011`.',
  ],
  'co-necklace': [
    'A word that, followed by its complement (0 for 1, and 1 for 0), comes first in dictionary order among all rotations of that longer word.',
    '`010` is one: no rotation of `010101` comes earlier. `001` is not: `001110` rotates to `000111`.',
  ],
  complement: [
    'The word with 0 for each 1 and 1 for each 0, written with ~ before the word.',
    '~`00010` is `11101`.',
  ],
  Λ: [
    'Lambda rotates a word left until its first 1 has gone to the end. Λ^{k} does that k times.',
    'Λ `10110` is `01101`, and Λ^{2} `10110` is `10101`.',
  ],
  Θ: [
    'Theta rotates a word left until its next 0 comes to the front. Θ^{k} does that k times, and Θ^{0} does nothing.',
    'Θ `01011` is `01101`, and Θ^{2} `01011` is `01011` again.',
  ],
  '⊕': [
    'XOR, or adding bits with no carry: 1 if there is an odd number of ones.',
    '1 ⊕ 0 = 1, and 1 ⊕ 1 = 0.',
  ],
} satisfies Record<string, [meaning: Notation, example: Notation]>;

export type TermName = keyof typeof GLOSSARY;
