/** The defaults for a sequence over an alphabet, in the command, the library, links and the dialog. */
export const ALPHABET_DEFAULTS = {
  /** It gives the least sequence. The only other rule for an alphabet is `random`. */
  rule: 'granddaddy',
  seed: 0n,
  /** For a link that gives no n. The command and the library ask for one. */
  n: 2,
  /** What the dialog shows when it is first opened, and the seed that it fills in when Random is first chosen. */
  example: { alphabet: 'ACGT', n: '3' },
  exampleSeed: 1n,
};
