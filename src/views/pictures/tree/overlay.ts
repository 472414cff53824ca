import type { Curve } from '../../../layout/geometry.ts';
import type { TreeScene } from '../../../layout/tree-scene.ts';
import type { LegendItem } from '../../drawing/legend.ts';
import type { Mark } from '../../drawing/marks.ts';
import type { Target } from '../../drawing/picture.ts';

export interface OverlayEdge {
  curve: Curve;
  /** What a click on it selects. */
  target: Target;
  /** How many unused pairs the edge stands for, and whether they belong to the selected cycle. */
  count?: number;
  isSelected?: boolean;
}

/** More edges or other marks, to draw beneath the tree. */
export interface Overlay {
  legend: LegendItem[];
  /** Text to append to the picture's description. */
  description?: string;
  /** Joins whose own arrows are left out. */
  hides?: number[];
  /** Joins whose arrows are drawn faintly. */
  fades?: (join: number) => boolean;
  edges(scene: TreeScene): OverlayEdge[];
  draw(scene: TreeScene, edges: OverlayEdge[]): Mark[];
  /** Marks to draw over the tree. */
  drawOver?(scene: TreeScene): Mark[];
}
