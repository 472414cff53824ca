/**
 * A quick test that a word may be a necklace. The index is the word's last bit followed by its
 * first 15; the entry is 1 if a necklace of both bits can end and start so.
 */
export const MAY_BE_NECKLACE = new Uint8Array(1 << 16);

// The FKM algorithm lists the starts in order: raise the last 0, then repeat what comes up to it.
for (let start = 0; start < 0x4000;) {
  MAY_BE_NECKLACE[0x8000 | start] = 1;
  let repeated = (start + 1) << 17;
  for (let period = Math.clz32(~start & (start + 1)) - 16; period < 15; period *= 2)
    repeated |= repeated >>> period;
  start = repeated >>> 17;
}
