import fc from 'fast-check';
import { expect, test } from 'vitest';
import { latexTable } from '../../src/core/text/latex-table.ts';
import { latexText } from '../../src/core/text/latex.ts';
import { mergeOverlays } from '../../src/views/drawing/latex/overlays.ts';
import { tikzPath } from '../../src/views/drawing/latex/tikz-pen.ts';

const SEEDED = { seed: 7, numRuns: 200 };

test.each([
  ['Ψ_{2}', '\\ensuremath{{\\Psi}}\\textsubscript{2}'],
  ['P₅ is `01`', 'P\\textsubscript{5} is \\texttt{01}'],
  ['50% & #1', '50\\% \\& \\#1'],
  ['中', 'U+4E2D'],
])('%s is written as LaTeX', (notation, latex) => expect(latexText(notation)).toBe(latex));

test('no text can run a command, start a comment or leave a group', () => {
  const awkward = fc.constantFrom(...'\\{}%$#&_^~`\n\r aé[', '\\input', '^^5c', 'constructor');
  const OWN =
    /\\(ensuremath|text(sub|super)script|texttt|textasciicircum|backslash|sim|[{}%$#&_])/g;
  fc.assert(
    fc.property(fc.array(awkward), (parts) => {
      const rest = latexText(parts.join('')).replace(OWN, '');
      expect(rest).toMatch(/^[ -~]*$/);
      expect(rest).not.toMatch(/[\\%$#&_^]/);
      expect(rest.split('{').length).toBe(rest.split('}').length);
    }),
    SEEDED,
  );
});

test('numbers are set to the right, and a long table can break across pages', () => {
  const tableOf = (count) =>
    latexTable({ title: 'T', columns: ['Rule', 'L'], rows: Array(count).fill(['Sala', '1,024']) });
  expect(tableOf(3)).toContain('\\begin{tabular}{lr}');
  expect(tableOf(100)).toContain('\\begin{longtable}{lr}');
  expect(tableOf(100).match(/Sala & 1,024/g)).toHaveLength(100);
});

test('each slide of the overlays has its own lines, in order', () => {
  const slide = fc.array(fc.constantFrom(...'abcdef'));
  fc.assert(
    fc.property(fc.array(slide, { minLength: 1 }), (slides) => {
      const merged = mergeOverlays(
        slides.map((lines) => () => lines),
        () => {},
      );
      const shownOn = (number) =>
        merged.flatMap((line) => {
          const [, first, last = first, own] = /^\\only<(\d+)(?:-(\d+))?>\{(.)\}$/.exec(line) ?? [];
          return !own ? line : first <= number && number <= last ? own : [];
        });
      expect(slides.map((_, i) => shownOn(i + 1))).toEqual(slides);
    }),
    SEEDED,
  );
});

test('a line on every slide is written once, and a comment stays outside the braces', () => {
  const slides = [() => ['a;', 'b; % P1'], () => ['a;']];
  expect(mergeOverlays(slides, () => {})).toEqual(['a;', '\\only<1>{b;} % P1']);
});

const pathOf = (trace) => tikzPath({ trace }, 1);

test('arcs become curves that turn the same way as on a canvas', () => {
  const quarter = Math.PI / 2;
  expect(pathOf((pen) => pen.arc(0, 0, 100, 0, quarter))).toBe(
    '(100,0) .. controls (100,55.23) and (55.23,100) .. (0,100)',
  );
  const longWay = pathOf((pen) => pen.arc(0, 0, 100, 0, quarter, true));
  expect(longWay.match(/(?<=\.\. )\(.*?\)/g)).toEqual(['(0,-100)', '(-100,0)', '(0,100)']);
  expect(pathOf((pen) => pen.arc(5, 6, 7, 0, 4 * quarter))).toBe('(5,6) circle[radius=7]');
  const corner = pathOf((pen) => {
    pen.moveTo(0, 0);
    pen.arcTo(200, 0, 200, 200, 100);
  });
  expect(corner).toBe('(0,0) -- (100,0) .. controls (155.23,0) and (200,44.77) .. (200,100)');
});
