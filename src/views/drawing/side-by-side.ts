import { fittedView } from '../../layout/camera.ts';
import type { JoiningPicture } from './picture.ts';
import { traceSegment } from './shapes.ts';
import { shiftMarks } from './shift-marks.ts';

/** A picture that is wider than this many times its height comes out larger if the two are stacked. */
const WIDE = 1.3;

/** Two pictures with the same framing as one, for a file. Each is always whole. */
export function sideBySide(first: JoiningPicture, second: JoiningPicture): JoiningPicture {
  const { bounds, reach, comparison } = first;
  const [width, height] = [
    bounds.right - bounds.left + 2 * (reach?.width ?? 0),
    bounds.bottom - bounds.top,
  ];
  const isStacked = !reach && width > WIDE * height;
  return {
    ...first,
    bounds: isStacked
      ? { ...bounds, bottom: bounds.bottom + 1.1 * height }
      : { ...bounds, right: bounds.right + width },
    description: comparison ?? first.description,
    draw(whole, moment) {
      const corner = isStacked ? { x: 0, y: whole.height / 2 } : { x: whole.width / 2, y: 0 };
      const view = fittedView(first, {
        width: whole.width - corner.x,
        height: whole.height - corner.y,
      });
      return [
        ...first.draw(view, moment),
        {
          stroke: 'line',
          trace: (pen) => traceSegment(pen, corner, { x: view.width, y: view.height }),
        },
        ...shiftMarks(second.draw(view, moment), corner),
      ];
    },
  };
}
