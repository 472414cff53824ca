import { complexityBounds } from '../measures/linear-complexity.ts';
import { formatCount, type Notation } from '../notation.ts';
import { CLASSES } from '../rules/classes.ts';
import type { Accepted, CheckReport } from './report.ts';

export function headline(report: CheckReport): string {
  return report.deBruijn ? `de Bruijn, of order ${report.n}` : `Not de Bruijn. ${report.reason}`;
}

/** A de Bruijn sequence's measures and origin, as names and values. */
export function describeFindings(report: Accepted): [string, Notation][] {
  const { n, registers, classes } = report;
  const bounds =
    n > 2 ? ` (from ${complexityBounds(n).map(formatCount).join(' to ')} at this order)` : '';
  const symbols = CLASSES.filter(({ id }) => classes.includes(id)).map(
    ({ symbol, theorem }) => `${symbol} (${theorem})`,
  );
  const joins =
    registers.length > 0
      ? `the cycles of the ${registers.join(', and of the ')}, along a tree`
      : '';
  const findings: [string, Notation][] = [
    ['Discrepancy', `${formatCount(report.discrepancy)} (at least ${n} at this order)`],
    ['Linear complexity', formatCount(report.linearComplexity) + bounds],
    [
      'Joins',
      registers.includes('PRR')
        ? joins
        : [joins, 'not the PRR’s cycles along a tree'].filter(Boolean).join('; '),
    ],
  ];
  if (registers.includes('PRR'))
    findings.push(['Class', symbols.join(' and ') || 'neither Ψ nor Υ']);
  return findings;
}
