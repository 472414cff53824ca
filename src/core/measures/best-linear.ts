/**
 * By n: the least peak autocorrelation of any m-sequence with a zero added, and the taps of a register
 * that gives it. Every maximal linear register was tried.
 */
export const BEST_LINEAR: Record<number, { peak: number; register: string } | undefined> = {
  3: { peak: 4, register: 'taps:3,1' },
  4: { peak: 4, register: 'taps:4,1' },
  5: { peak: 8, register: 'taps:5,2' },
  6: { peak: 8, register: 'taps:6,1' },
  7: { peak: 16, register: 'taps:7,1' },
  8: { peak: 20, register: 'taps:8,5,3,1' },
  9: { peak: 32, register: 'taps:9,7,4,2' },
  10: { peak: 48, register: 'taps:10,7,6,2' },
  11: { peak: 68, register: 'taps:11,7,4,2' },
  12: { peak: 100, register: 'taps:12,6,5,4,3,2' },
  13: { peak: 140, register: 'taps:13,10,9,5,3,2' },
  14: { peak: 208, register: 'taps:14,12,11,10,8,7,5,4,3,1' },
  15: { peak: 288, register: 'taps:15,11,8,7,6,4' },
  16: { peak: 416, register: 'taps:16,13,12,10,9,8,3,1' },
};
