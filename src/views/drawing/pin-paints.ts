import type { PinSlot } from '../../state/pins.ts';
import type { Paint } from './marks.ts';

/** Each has a dash as well as a colour, so that a plot can be read in black and white. */
export const PIN_PAINTS: Record<PinSlot, Paint> = {
  pin: { stroke: 'pin', width: 1.4, dash: [4, 3] },
  pin2: { stroke: 'pin2', width: 1.4, dash: [10, 4] },
  pin3: { stroke: 'pin3', width: 1.4, dash: [7, 3.5, 0.5, 3.5] },
  pin4: { stroke: 'pin4', width: 2, dash: [0.5, 4] },
  pin5: { stroke: 'pin5', width: 1.4, dash: [6, 3, 0.5, 3, 0.5, 3] },
};
