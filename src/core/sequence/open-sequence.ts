import { leastSequence } from '../alphabets/least.ts';
import { drawSequence } from '../alphabets/random.ts';
import { openSource } from '../generate/open-source.ts';
import { checkReach } from '../generate/positions/input.ts';
import { landmarkPositions } from '../generate/positions/landmarks.ts';
import { countedPositions } from '../generate/positions/least-sequence.ts';
import { takeSymbols, unpacking, type Sequence } from '../generate/sequence.ts';
import type { BitSource } from '../generate/source.ts';
import { storedSequence } from '../generate/stored-sequence.ts';
import { joinCycles } from '../joining/run-rule.ts';
import { MAX_PICTURE_ORDER } from '../limits.ts';
import { makeLoop } from '../loops/make-loop.ts';
import { omittedWindow } from '../loops/omitted-window.ts';
import { withoutWindow } from '../loops/shorten-run.ts';
import type { Rule } from '../rules/rule.ts';
import { refuseUnchecked, ruleOf, type Settings } from '../settings/settings.ts';
import { allZeros, type Bits } from '../words/bits.ts';
import { once } from '../words/once.ts';
import { countWords } from '../words/symbols.ts';
import { shapeOf, type SequenceSpec } from './spec.ts';

/** A rule's whole period. What is learnt in one search for a position is cached for the next. */
function ruleSequence(settings: Settings, rule: Rule): Sequence {
  const { n, definition } = rule;
  // Calling `quick` checks the formula now, so that a fault is thrown before any output, even a file's heading.
  if (definition.takesFormula) rule.quick!();
  const bitsFrom = (start: Bits): BitSource => openSource(rule, start);
  return {
    n,
    length: countWords(2, n),
    has: () => true,
    bitsFrom,
    symbolsFrom: unpacking(bitsFrom),
    positions: once(() => {
      refuseUnchecked(settings, 'Positions');
      checkReach(definition, n);
      return definition.isLeastSequence ? countedPositions(n, 2) : landmarkPositions(rule);
    }),
  };
}

/**
 * Makes the sequence ready to read. Cutting a loop or drawing a random sequence takes a moment.
 * `rule` replaces the one that the settings name: the library passes one with a pick function.
 */
export function openSequence(spec: SequenceSpec, rule?: Rule): Sequence {
  const { n, base, loopLength } = shapeOf(spec);
  if (spec.kind === 'symbols')
    return spec.seed === undefined
      ? leastSequence(n, base)
      : storedSequence(drawSequence(n, base, spec.seed), n, base);

  rule ??= ruleOf(spec.settings);
  if (loopLength === undefined || loopLength === 2 ** n) return ruleSequence(spec.settings, rule);
  if (n > MAX_PICTURE_ORDER)
    return withoutWindow(ruleSequence(spec.settings, rule), omittedWindow(rule.feedback));
  return storedSequence(makeLoop(joinCycles(spec.settings, rule), loopLength).bits, n, base);
}

/** One whole period or loop from position 0, a symbol to a byte. It must fit in memory. */
export function listSymbols(spec: SequenceSpec): Uint8Array {
  const sequence = openSequence(spec);
  const zeros = allZeros(sequence.n);
  const start = sequence.has(zeros) ? zeros : sequence.positions().stateAt(0n);
  return takeSymbols(sequence, start, Number(sequence.length));
}
