/**
 * A table that quickly rules out most words that are not necklaces. The index is the word's last bit followed by
 * its first 15. The entry is 1 if a necklace that contains both 0 and 1 can end and start with those bits.
 */
export const MAY_BE_NECKLACE = new Uint8Array(1 << 16);

// The FKM algorithm lists the possible prefixes in order: change the last 0 to 1, then repeat the bits up to that
// 1.
for (let start = 0; start < 0x4000;) {
  MAY_BE_NECKLACE[0x8000 | start] = 1;
  let repeated = (start + 1) << 17;
  for (let period = Math.clz32(~start & (start + 1)) - 16; period < 15; period *= 2)
    repeated |= repeated >>> period;
  start = repeated >>> 17;
}
