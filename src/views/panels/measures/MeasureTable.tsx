import type { ReactNode } from 'react';
import { complexityBounds } from '../../../core/measures/linear-complexity.ts';
import type { Measures } from '../../../core/measures/measure.ts';
import { describeRule } from '../../../core/settings/describe.ts';
import type { Settings } from '../../../core/settings/settings.ts';
import { formatCount } from '../../../core/text/notation.ts';
import { Maths } from '../../notation/Maths.tsx';

/** The current rule's measures, and the pinned rule's after them, against the known bounds. */
export function MeasureTable({ rules, all }: { rules: Settings[]; all: Measures[] }): ReactNode {
  const [{ n }] = rules;
  const [least, most] = complexityBounds(n).map(formatCount);
  const rows = [
    [
      'discrepancy',
      'Discrepancy',
      'the largest surplus of ones or zeros in any stretch',
      `at least n = ${n}`,
    ],
    [
      'linearComplexity',
      'Linear complexity',
      'the shortest linear register that gives it',
      `from 2^{n−1} + n = ${least} to 2^{n} − 1 = ${most}`,
    ],
  ] as const;
  return (
    <table className="data measure-table">
      <thead>
        <tr>
          <th>Measure</th>
          {all.map((_, i) => (
            <th key={i} className="number">
              <span className={i === 0 ? 'key current' : 'key pinned'} /> {i > 0 && 'Pinned: '}
              <Maths>{describeRule(rules[i])}</Maths>
            </th>
          ))}
          <th>Any de Bruijn sequence</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([key, name, meaning, bounds]) => (
          <tr key={key}>
            <th scope="row">
              {name} <span className="muted small meaning">{meaning}</span>
            </th>
            {all.map((measures, i) => (
              <td key={i} className="number">
                {formatCount(measures[key])}
              </td>
            ))}
            <td className="muted">
              <Maths>{bounds}</Maths>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
