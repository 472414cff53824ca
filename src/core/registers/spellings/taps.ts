/** Taps counted in steps ago: `taps:7,6`, `xnor:7,6`, and names such as `prbs7` or `pn9`. */

import { InputError, quote } from '../../text/input-error.ts';
import { fromStepsAgo } from '../affine.ts';
import { PRBS_TAPS } from '../linear.ts';
import { forOneOrder, type Spelling } from './spelling.ts';
import { numbersIn } from './tidy.ts';

const LIST = /^(taps|xnor):[[({]?\d+([,␣]\d+)*[\])}]?$/;
const PATTERN_NAME = /^\s*(prbs|pn(?=[-_\s]?\d))[-_]?/i;

export const isPatternName = (text: string): boolean => PATTERN_NAME.test(text);

export function fromTapList(steps: number[], isComplemented: boolean): Spelling {
  if (!steps.includes(0) && new Set(steps).size === steps.length)
    return forOneOrder(fromStepsAgo(steps, isComplemented));
  throw new InputError(
    'Each tap says how many steps ago a bit came in, from 1 up. Give each tap once, and leave out 0, as in taps:7,6.',
  );
}

function fromName(text: string): Spelling {
  const steps = PRBS_TAPS.get(text.replace(PATTERN_NAME, 'prbs'));
  if (steps) return forOneOrder(fromStepsAgo(steps));
  throw new InputError(
    `There is no register ${quote(text)}. Name one of ${[...PRBS_TAPS.keys()].join(', ')}, or give its taps, like taps:7,6.`,
  );
}

export function parseTaps(text: string): Spelling | undefined {
  if (isPatternName(text)) return fromName(text);
  if (LIST.test(text)) return fromTapList(numbersIn(text), text.startsWith('xnor'));
  if (!/^(taps:|xnor)/.test(text)) return undefined;
  throw new InputError('Write the taps as numbers after a colon, like taps:7,6 or xnor:7,6.');
}
