import { RotateCcw, RotateCw } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import { rotateLeft, type Bits } from '../../../core/words/bits.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { BEAD_RADIUS } from '../../../layout/rings/sizes.ts';
import { Figure } from '../../drawing/Figure.tsx';
import { Hotspot } from '../../drawing/Hotspot.tsx';
import { useMorph } from '../../drawing/use-morph.ts';
import {
  wheelMorph,
  wheelPicture,
  wheelPoint,
  type WheelFace,
} from '../../pictures/wheel/wheel-picture.ts';
import { Labelled } from '../../ui/Labelled.tsx';
import { useRoundDrag } from '../../ui/use-round-drag.ts';
import './wheel.css';

interface Props extends WheelFace {
  /** How many places the wheel has been turned anticlockwise. */
  turn?: number;
  /** If given, dragging or the arrow keys turn the wheel. */
  onTurn?: (turn: number) => void;

  /** If given, each bead is a button. */
  onChoose?: (place: number) => void;
  /** Shown in the middle of the wheel. */
  children?: ReactNode;
}

/** A loop of bits, read clockwise. */
export function Wheel({ turn = 0, onTurn, onChoose, children, ...face }: Props): ReactNode {
  const { bits } = face;
  const { shown } = useMorph(turn, wheelMorph);
  const dragging = useRoundDrag(bits.length, ({ moved }) => {
    if (moved !== 0) onTurn?.(turn - moved);
  });

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      onTurn?.(turn + (key === 'ArrowLeft' ? 1 : -1));
  }
  const turning = {
    role: 'group',
    'aria-label': 'The wheel. The left and right arrow keys turn it.',
    tabIndex: 0,
    onKeyDown,
  };

  const beadButtons = (view: Viewport): ReactNode =>
    [...bits].map((bit, place) => (
      <Hotspot
        key={place}
        view={view}
        disc={{ ...wheelPoint(face, place), radius: BEAD_RADIUS }}
        aria-label={`Bit ${place + 1}: ${bit}`}
        onClick={() => onChoose?.(place)}
      />
    ));

  return (
    <div
      className="loop"
      data-turns={onTurn !== undefined}
      {...(onTurn && { ...dragging, ...turning })}
    >
      <Figure picture={wheelPicture(face)} moment={shown} overlay={onChoose && beadButtons} />
      {children && <div className="middle">{children}</div>}
    </div>
  );
}

export function turned(bits: Bits, turn: number): Bits {
  return rotateLeft(bits, ((turn % bits.length) + bits.length) % bits.length);
}

interface ButtonsProps {
  verb?: string;
  turn: number;
  onTurn: (turn: number) => void;
}

export function TurnButtons({ verb = 'Turn', turn, onTurn }: ButtonsProps): ReactNode {
  return (
    <>
      <button onClick={() => onTurn(turn + 1)}>
        <Labelled icon={RotateCcw} text={`${verb} left`} />
      </button>
      <button onClick={() => onTurn(turn - 1)}>
        <Labelled icon={RotateCw} text={`${verb} right`} />
      </button>
    </>
  );
}
