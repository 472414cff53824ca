import type { Curve } from '../../../layout/geometry.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import type { LegendItem } from '../../drawing/legend.ts';
import type { Mark } from '../../drawing/marks.ts';
import type { Moment, Target } from '../../drawing/picture.ts';

/** Something more to draw beneath the tree. */
export interface Overlay {
  legend: LegendItem[];
  draw(scene: TreeScene, moment: Moment): Mark[];
  /** Its edges that can be clicked. */
  edges?(scene: TreeScene): { curve: Curve; target: Target }[];
}
