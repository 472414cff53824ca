/** Advice on forms that people often type, but that are not read. It is added to the parser's message. */

const IN_N =
  'For a register in n, write a polynomial or a function of the cells, such as c0+c[n-1].';

const ADVICE: [form: RegExp, advice: string][] = [
  [/\bsum\s*\(|\.\.\.|…|\\[cl]?dots/, 'The sum of all the cells is psr, or (x^(n+1)+1)/(x+1).'],
  [/floor|⌊/, 'To round a half down, write n//2.'],
  [/\b(or|not)\b/, 'Write | for “or”, and ~ for “not”.'],
  [/(taps|xnor):.*\bn\b|\bt\s*-\s*n\b/i, IN_N],
  [/[cxsab]_\{?n\}?(?![-\w])/i, 'The cells run from 0 to n − 1, so the last is c[n-1].'],
];

export const adviceOn = (text: string): string | undefined =>
  ADVICE.find(([form]) => form.test(text))?.[1];
