import { range } from 'd3';
import type { Joining } from '../../../core/joining/joining.ts';
import { stateAfterSteps } from '../../../core/walk/walk.ts';
import { stateBits } from '../../../core/words/bits.ts';
import type { Viewport } from '../../../layout/camera.ts';
import { curveUpTo, direction, pointOnCurve, type Curve } from '../../../layout/geometry.ts';
import { placeEdgeLabels } from '../../../layout/graph/edge-labels.ts';
import type { GraphLayout } from '../../../layout/graph/graph-layout.ts';
import { TRAIL } from '../../drawing/legend.ts';
import type { Label, Mark } from '../../drawing/marks.ts';
import type { JoiningPicture, Moment } from '../../drawing/picture.ts';
import { batch, circle, traceArrowhead, traceCurve } from '../../drawing/shapes.ts';
import { walkerMarks } from '../../drawing/state-marks.ts';
import {
  edgeHighlight,
  graphFrame,
  pickOnGraph,
  SMALLEST_LABEL,
  trackWidth,
} from './track-marks.ts';

/** Above this n there is no room for an edge's whole state, so it is labelled with the bit that it appends. */
const WHOLE_STATE_ORDER = 5;

const onScreen = (view: Viewport, curve: Curve): Curve => curve.map(view.toScreen) as Curve;

/** The edge that the token is on, and how far along. It moves from the middle of one edge to the middle of the next. */
const tokenOn = ({ state, next, between }: NonNullable<Moment['walk']>): [number, number] =>
  between > 0.5 ? [next, between - 0.5] : [state, between + 0.5];

/** The de Bruijn graph with no cycles, as a lecture first draws it. A walk shows the rule's Euler tour. */
export function plainGraphPicture(joining: Joining, layout: GraphLayout): JoiningPicture {
  const { n, vertices, radius, edges } = layout;
  const length = n <= WHOLE_STATE_ORDER ? n : 1;
  const edgeLabels = placeEdgeLabels(layout, length);
  // With no tracks through a vertex, its label can stand inside it.
  const vertexSize = Math.min(0.7 * radius, (1.85 * radius) / (0.6 * (n - 1)));

  function labelMarks(view: Viewport): Label[] {
    const all = [
      ...vertices.map((at, vertex): Label => ({
        ...view.toScreen(at),
        text: stateBits(vertex, n - 1),
        size: vertexSize * view.k,
        colour: 'ink',
        mono: true,
        weight: 600,
      })),
      ...edgeLabels.centres.map((at, state): Label => ({
        ...view.toScreen(at),
        text: stateBits(state, n).slice(-length),
        size: edgeLabels.fontSize * view.k,
        colour: 'muted',
        mono: true,
        halo: true,
      })),
    ];
    return all.filter(({ size }) => size >= SMALLEST_LABEL - 1);
  }

  function trailMarks(view: Viewport, { walk }: Moment): Mark[] {
    if (!walk) return [];
    const walked = range(walk.steps).map(
      (step) => edges[stateAfterSteps({ joining, origin: walk.origin }, step)],
    );
    const [state, part] = tokenOn(walk);
    if (walk.between > 0.5) walked.push(edges[walk.state]);
    walked.push(curveUpTo(edges[state], part));
    const paint = { ...TRAIL, name: 'trail', width: 4.2 * trackWidth(layout, view) };
    return batch(walked, paint, (pen, edge) => traceCurve(pen, onScreen(view, edge)));
  }

  return {
    ...graphFrame(layout, []),
    bounds: edgeLabels.bounds,
    legend: [],
    joining,
    subject: `The de Bruijn graph at n = ${n}`,
    graphLayout: layout,
    description: `A graph with a vertex for each word of ${n - 1} bits. Each edge shows ${length > 1 ? `its word of ${n} bits` : 'the bit that it appends'}`,
    draw(view, moment) {
      const width = 0.6 * trackWidth(layout, view);
      const curves = edges.map((edge) => onScreen(view, edge));
      const state = moment.pointed ?? moment.selection.state;
      const { beneath, above } = edgeHighlight(layout, view, state === undefined ? [] : [state]);
      // Until the walk begins, the picture is the bare graph.
      const { walk } = moment;
      const walking =
        walk && walk.steps + walk.between > 0 ? moment : { ...moment, walk: undefined };
      return [
        ...trailMarks(view, walking),
        ...beneath,
        ...batch(curves, { name: 'edges', stroke: 'ink', width }, traceCurve),
        ...batch(curves, { fill: 'ink' }, (pen, [, , back, tip]) =>
          traceArrowhead(pen, tip, direction(back, tip), 5 * width + 3),
        ),
        ...vertices.map((at) =>
          circle(view.toScreen(at), radius * view.k, { fill: 'card', stroke: 'ink', width }),
        ),
        ...walkerMarks(n, view, walking, (at) =>
          pointOnCurve(curves[tokenOn(at)[0]], tokenOn(at)[1]),
        ),
        ...labelMarks(view),
        ...above,
      ];
    },
    pick(view, pixel) {
      const target = pickOnGraph(layout, view, pixel);
      return target?.isPair ? undefined : target;
    },
    locate: (target) =>
      pointOnCurve(
        edges[
          'state' in target
            ? target.state
            : 'cycle' in target
              ? joining.cycles.representative[target.cycle]
              : joining.tree.stateInChild[target.join]
        ],
        0.5,
      ),
  };
}
