import { memo, type ReactNode } from 'react';
import { KEY_SIZE, type LegendItem } from './legend.ts';
import { SvgMarks } from './SvgMarks.tsx';

export const LegendList = memo(function LegendList({ items }: { items: LegendItem[] }): ReactNode {
  const { width, height } = KEY_SIZE;
  return (
    <ul className="legend" aria-label="Legend">
      {items.map(({ text, key }) => (
        <li key={text}>
          <svg viewBox={`0 0 ${width} ${height}`} aria-hidden>
            <SvgMarks marks={key({ x: width / 2, y: height / 2 })} />
          </svg>
          {text}
        </li>
      ))}
    </ul>
  );
});
