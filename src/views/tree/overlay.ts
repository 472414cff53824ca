import type { Curve } from '../../layout/geometry.ts';
import type { LegendItem } from '../picture/legend.ts';
import type { Mark } from '../picture/marks.ts';
import type { Frame, Target } from '../picture/picture.ts';
import type { TreeScene } from './tree-scene.ts';

/** Something more to draw beneath the tree. */
export interface Overlay {
  legend: LegendItem[];
  draw(scene: TreeScene, frame: Frame): Mark[];
  /** Its edges that can be clicked. */
  edges?(scene: TreeScene): { curve: Curve; target: Target }[];
}
