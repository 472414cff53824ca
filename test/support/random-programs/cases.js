// The cases that CPython and the interpreter both run, and how their outcomes are compared.
import { randomPrograms } from './programs.js';

/** Above n = 20 a formula is not run on every label, so a few labels can be asked about. The register is the PRR. */
export const [N, K] = [21, 3];

export function drawCases({ seed, count, isGarbled }) {
  const draw = randomPrograms(seed);
  return Array.from({ length: count }, () => ({
    text: isGarbled ? draw.garble(draw.program()) : draw.program(),
    labels: [draw.label(N - 1), draw.label(N - 1)],
    n: N,
    k: K,
  }));
}

/** What CPython has in place of a result. The oracle writes the first two. */
export const [NOT_PYTHON, FAILS, VARIES] = ['!', '-', '?'];

/** Python can do these, and the manual says that a formula cannot. */
const STATED_LIMITS =
  /Put sorted\( \) around the set|Sort the set first|may have [\d,]+ (items|bits)|[\d,]+ steps|range’s numbers|only whole numbers|cannot write .* as text/;

/** For each label, 1 if it is swapped, 0 if not, or the message that the program raises. Or else the error. */
export function outcomeOf(compile, { text, labels }) {
  function answer(swaps, u) {
    try {
      return Number(swaps(u));
    } catch (error) {
      const raised = /raises ValueError: “(.*)”\.$/s.exec(error.message);
      if (!raised) throw error;
      return raised[1];
    }
  }
  try {
    const swaps = compile(text);
    return labels.map((u) => answer(swaps, u)).join('\n');
  } catch (error) {
    return error;
  }
}

/**
 * How the outcome here compares with CPython's. It is 'lenient' to run what fails there at run time. Any refusal of a
 * garbled text is allowed, since it may well have left the subset.
 */
export function judge(here, there, isGarbled) {
  const hasResult = there !== NOT_PYTHON && there !== FAILS;
  if (here instanceof Error) {
    if (!/^Formula, line \d+, column \d+/.test(here.message)) return 'wrong';
    if (!hasResult) return 'fails';
    return isGarbled || STATED_LIMITS.test(here.message) ? 'refused' : 'wrong';
  }
  if (there === FAILS) return 'lenient';
  return here === there ? 'equal' : 'wrong';
}
