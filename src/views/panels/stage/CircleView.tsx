import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../../core/joining/joining.ts';
import { circlePicture } from '../../pictures/circle/circle-picture.ts';
import { JoiningView } from './JoiningView.tsx';

export default function CircleView({ result }: { result: Joining }): ReactNode {
  return <JoiningView picture={useMemo(() => circlePicture(result), [result])} />;
}
