import type { ReactNode } from 'react';
import { Maths } from '../../notation/Maths.tsx';
import { PaperLink } from '../../notation/PaperLink.tsx';
import './keys.css';

const KEYS = [
  ['Space', 'play or pause'],
  ['← →', 'step back or forward'],
  ['Home, End', 'first or last step'],
  ['Ctrl + Z, Y', 'undo or redo; on a Mac, ⌘Z and ⇧⌘Z'],
  ['F', 'present, on the full screen'],
  ['↑ ↓', 'move through a list'],
  ['Arrows, Enter', 'choose a bead, in By hand'],
  ['+ − 0', 'zoom in, out or to fit, on the picture'],
  ['Shift + arrows', 'pan the picture'],
];

export default function Reference(): ReactNode {
  return (
    <>
      <h3>Keys</h3>
      <dl className="keys">
        {KEYS.map(([keys, action]) => (
          <div key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{action}</dd>
          </div>
        ))}
      </dl>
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
