import type { ReactNode } from 'react';
import { Maths } from '../../notation/Maths.tsx';
import { PaperLink } from '../../notation/PaperLink.tsx';
import { Keys } from './Keys.tsx';

export default function Reference(): ReactNode {
  return (
    <>
      <Keys />
      <h3>The paper</h3>
      <p>
        Yunlong Zhu, Zuling Chang, Martianus Frederic Ezerman and Qiang Wang,{' '}
        <cite>An Efficiently Generated Family of Binary de Bruijn Sequences</cite>,{' '}
        <PaperLink>arXiv 2003.09095</PaperLink>.
      </p>
      <p>
        <Maths>
          {'This page follows its theorems. For Ψ_{2} and Υ_{2}, its tables print k one higher, ' +
            'and each table holds 15 different sequences where the text counts 16.'}
        </Maths>
      </p>
    </>
  );
}
