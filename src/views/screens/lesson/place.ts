import { createContext } from 'react';
import type { LessonStep } from '../../../state/view.ts';

/** Where the learner is. A step has one or more parts, and each part is an `Exercise`. */
export interface Place {
  step: LessonStep;
  part: number;
  partsOf: (step: LessonStep) => number;
  go: (step: LessonStep, part?: number) => void;
}

export const PlaceContext = createContext<Place | undefined>(undefined);
