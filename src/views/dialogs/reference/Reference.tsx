import type { ReactNode } from 'react';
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
  );
}
