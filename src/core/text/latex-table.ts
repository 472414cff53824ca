import { latexText } from './latex.ts';
import { plainText, wrapWords, type Notation } from './notation.ts';

/** A table as it is shown. The first cell of each row names the row. */
export interface ValueTable {
  title: Notation;
  columns: Notation[];
  rows: Notation[][];
}

/** A longer table may not fit a page, so it must be one that LaTeX can break. */
const MOST_ROWS_IN_FLOAT = 36;
const HEADING_WIDTH = 12;

/** Breaks a heading at a space, so that it does not widen its column. It never breaks beside a sign, as in "k = 3". */
function heading(text: Notation, align: string): string {
  const words = text.split(/(?<=[\w,}]) (?=[A-Za-z(])/);
  const lines = wrapWords(words, (line) => plainText(line).length <= HEADING_WIDTH);
  const stacked = lines.map(latexText).join('\\\\');
  return lines.length > 1 ? `\\begin{tabular}[b]{@{}${align}@{}}${stacked}\\end{tabular}` : stacked;
}

export function latexTable({ title, columns, rows }: ValueTable): string {
  const aligns = columns.map((_, i) =>
    rows.every((row) => /^(\d|–|$|at least|about)/.test(row[i])) ? 'r' : 'l',
  );
  const line = (cells: string[]): string => `  ${cells.join(' & ')} \\\\`;
  const head = [
    '  \\toprule',
    line(columns.map((text, i) => heading(text, aligns[i]))),
    '  \\midrule',
  ];
  const body = [...rows.map((row) => line(row.map(latexText))), '  \\bottomrule'];
  const caption = `\\caption{${latexText(title)}}`;
  const lines =
    rows.length > MOST_ROWS_IN_FLOAT
      ? [
          '% Needs \\usepackage{booktabs,longtable}, and two runs of LaTeX to line up the columns.',
          '{\\footnotesize\\setlength{\\tabcolsep}{4pt}',
          `\\begin{longtable}{${aligns.join('')}}`,
          `  ${caption} \\\\`,
          ...head,
          '  \\endfirsthead',
          ...head,
          '  \\endhead',
          ...body,
          '\\end{longtable}}',
        ]
      : [
          '% Needs \\usepackage{booktabs,graphicx}. The table shrinks only if it is wider than the text.',
          '\\begin{table}[htbp]',
          '\\centering',
          `${caption}\\smallskip`,
          '\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%',
          `\\begin{tabular}{${aligns.join('')}}`,
          ...head,
          ...body,
          '\\end{tabular}}',
          '\\end{table}',
        ];
  return `${lines.join('\n')}\n`;
}
