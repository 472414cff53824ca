import { useMemo, type ReactNode } from 'react';
import type { Joining } from '../../core/joining/joining.ts';
import { PictureView } from '../picture/PictureView.tsx';
import { circlePicture } from './circle-picture.ts';

export default function CircleView({ result }: { result: Joining }): ReactNode {
  return <PictureView picture={useMemo(() => circlePicture(result), [result])} />;
}
