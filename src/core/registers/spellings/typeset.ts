import type { Notation } from '../../text/notation.ts';
import { isPolynomial } from './polynomial.ts';
import { tidy } from './tidy.ts';

/** `3`, `n`, or what is inside brackets, which may hold one more pair: `[(n+1)//2]`. */
const NUMBER = String.raw`(?:(\d+|n)|[[({]((?:[^[\](){}]|\([^()]*\))*)[\])}])`;
const POWER_OR_PLUS = new RegExp(String.raw`(?:\^|\*\*)${NUMBER}|\+`, 'g');
const CELL_OR_PLUS = new RegExp(String.raw`[a-z]+_?(?!n)${NUMBER}|[+^⊕]`, 'g');

/** A valid register's text for display: `x^(n-1)+1` gets a raised power, and `c0+c[n//2]` lowered numbers. */
export function typeset(text: string): Notation {
  const plain = tidy(text);
  const marked = isPolynomial(plain)
    ? plain.replace(POWER_OR_PLUS, (_, bare?: string, inner?: string) =>
        (bare ?? inner) ? `^{${bare ?? inner}}` : ' + ',
      )
    : plain.replace(CELL_OR_PLUS, (_, bare?: string, inner?: string) =>
        (bare ?? inner) ? `c_{${bare ?? inner!.replace(/^-\d+$/, 'n$&')}}` : ' ⊕ ',
      );
  return marked.replaceAll('-', '−').replaceAll('*', '·').replaceAll('%2', ' mod 2');
}
