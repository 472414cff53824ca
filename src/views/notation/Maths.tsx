import type { ReactNode } from 'react';
import { parseNotation, type Notation } from '../../core/text/notation.ts';
import './symbols.css';

/** Renders a `Notation` string with real subscripts, superscripts and monospaced bits. */
export function Maths({ children }: { children: Notation }): ReactNode {
  return (
    <span>
      {parseNotation(children).map(({ text, style }, i) => {
        if (style === 'sub') return <sub key={i}>{text}</sub>;
        if (style === 'sup') return <sup key={i}>{text}</sup>;
        return style === 'bits' ? <code key={i}>{text}</code> : text;
      })}
    </span>
  );
}
