import { pathRound } from 'd3';
import type { ReactNode } from 'react';
import { parseNotation } from '../../core/text/notation.ts';
import { BASELINE, HALO_WIDTH, SCRIPT, type Label, type Mark, type Shape } from './marks.ts';
import { variable, type Theme } from './theme.ts';

function renderShape(shape: Shape, key: number, theme: Theme): ReactNode {
  const path = pathRound(2);
  shape.trace(path);
  return (
    <path
      key={key}
      d={path.toString()}
      data-name={shape.name}
      fill={shape.fill ? theme(shape.fill) : 'none'}
      stroke={shape.stroke && theme(shape.stroke)}
      strokeWidth={shape.width}
      strokeDasharray={shape.dash?.join(' ')}
      opacity={shape.opacity}
    />
  );
}

function renderParts({ text, size }: Label): ReactNode {
  let level = 0;
  return parseNotation(text).map((part, i) => {
    const shift = part.style === 'sub' || part.style === 'sup' ? SCRIPT[part.style] * size : 0;
    const dy = shift - level;
    level = shift;
    if (shift === 0 && dy === 0) return part.text;
    return (
      <tspan key={i} dy={dy.toFixed(2)} fontSize={shift ? SCRIPT.size * size : undefined}>
        {part.text}
      </tspan>
    );
  });
}

function renderLabel(label: Label, key: number, theme: Theme): ReactNode {
  return (
    <text
      key={key}
      x={label.x.toFixed(2)}
      y={(label.y + BASELINE * label.size).toFixed(2)}
      fill={theme(label.colour)}
      fontFamily={label.mono ? theme('mono') : undefined}
      fontSize={label.size.toFixed(2)}
      fontWeight={label.weight}
      textAnchor={label.anchor}
      opacity={label.opacity}
      {...(label.halo && { stroke: theme('card'), strokeWidth: HALO_WIDTH, paintOrder: 'stroke' })}
    >
      {renderParts(label)}
    </text>
  );
}

export function SvgMarks({ marks, theme = variable }: { marks: Mark[]; theme?: Theme }): ReactNode {
  return (
    <g fontFamily={theme('sans')} textAnchor="middle" strokeLinecap="round" strokeLinejoin="round">
      {marks.map((mark, i) =>
        'trace' in mark ? renderShape(mark, i, theme) : renderLabel(mark, i, theme),
      )}
    </g>
  );
}
