// Places the vertices of the de Bruijn graph, and writes src/layout/graph/places.ts. Run it with `npm run
// place-graph`. It improves the textbook drawing by simulated annealing, with a fixed seed, so it writes the same
// file every time.
import { writeFile } from 'node:fs/promises';

/** By n: half the drawing's width and height, the radius of a vertex, the distance wanted between two, and how long to anneal. */
const SIZES = {
  3: { right: 250, top: 150, radius: 36, spacing: 0, steps: 0 },
  4: { right: 360, top: 160, radius: 31, spacing: 0, steps: 0 },
  5: { right: 375, top: 190, radius: 23, spacing: 125, steps: 30_000 },
  6: { right: 390, top: 205, radius: 15, spacing: 84, steps: 60_000 },
  7: { right: 420, top: 230, radius: 9, spacing: 54, steps: 70_000 },
};
/** The distance wanted from a vertex's centre to any edge that is not its own, in vertex radii. */
const EDGE_ROOM = 2.1;
/** The least angle wanted between two edges at a vertex, in radians. */
const LEAST_ANGLE = 0.6;

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
/** The penalty for being too close. It is steep near zero, or the annealer would stack vertices to avoid crossings. */
const shortfall = (value, wanted) => Math.max(0, wanted / (value + 0.001) - 1) ** 2;
const distance = (a, b) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
const side = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

function distanceToEdge(p, a, b) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const along = ((p[0] - a[0]) * dx + (p[1] - a[1]) * dy) / (dx * dx + dy * dy);
  const t = Math.min(1, Math.max(0, along));
  return Math.sqrt((a[0] + t * dx - p[0]) ** 2 + (a[1] + t * dy - p[1]) ** 2);
}

function countCrossings(places, edges) {
  let count = 0;
  for (let i = 0; i < edges.length; i++) {
    const [a, b] = [places[edges[i][0]], places[edges[i][1]]];
    for (let j = 0; j < i; j++) {
      const c = places[edges[j][0]];
      const d = places[edges[j][1]];
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) count++;
    }
  }
  return count;
}

/**
 * The penalty for crowding at one vertex. By symmetry, its reverse, its complement and its reversed complement have
 * the same penalty, so only one of the four is scored.
 */
function crowding(places, edges, vertex, { radius, spacing }) {
  const here = places[vertex];
  let cost = 0;
  for (const other of places) if (other !== here) cost += shortfall(distance(here, other), spacing);
  const neighbours = new Set();
  for (const [from, to] of edges) {
    if (from === vertex || to === vertex) neighbours.add(from + to - vertex);
    else cost += shortfall(distanceToEdge(here, places[from], places[to]), EDGE_ROOM * radius);
  }
  const angles = [...neighbours].map((other) =>
    Math.atan2(places[other][1] - here[1], places[other][0] - here[0]),
  );
  for (let i = 0; i < angles.length; i++)
    for (let j = 0; j < i; j++)
      cost += 0.5 * shortfall(Math.acos(Math.cos(angles[i] - angles[j])), LEAST_ANGLE);
  return cost;
}

function textbookPlaces(m, { right, top }) {
  const places = Array.from({ length: 2 ** m }, (_, vertex) =>
    [1, 2].map((wave) =>
      [...vertex.toString(2).padStart(m, '0')].reduce(
        (sum, bit, j) => sum + (2 * bit - 1) * Math.sin((wave * Math.PI * (j + 1)) / (m + 1)),
        0,
      ),
    ),
  );
  const [width, height] = [0, 1].map((axis) => Math.max(...places.map((place) => place[axis])));
  return places.map(([x, y]) => [Math.round((x * right) / width), Math.round((y * top) / height)]);
}

function anneal(n) {
  const { right, top, steps } = SIZES[n];
  const [m, last] = [n - 1, 2 ** (n - 1) - 1];
  const reverse = (vertex) =>
    parseInt([...vertex.toString(2).padStart(m, '0')].reverse().join(''), 2);
  const edges = Array.from({ length: 2 ** n }, (_, state) => [state >> 1, state & last]).slice(
    1,
    -1,
  );
  const places = textbookPlaces(m, SIZES[n]);
  const leaders = [...places.keys()].filter(
    (v) => v <= Math.min(reverse(v), last - v, last - reverse(v)),
  );

  // Reversing a label mirrors it top to bottom, and complementing turns it half round.
  function put(vertex, [across, down]) {
    const x = reverse(vertex) === last - vertex ? 0 : across;
    const y = reverse(vertex) === vertex ? 0 : down;
    places[vertex] = [x, y];
    places[reverse(vertex)] = [x, -y];
    places[last - vertex] = [-x, -y];
    places[last - reverse(vertex)] = [-x, y];
  }
  const cost = () =>
    countCrossings(places, edges) +
    edges.reduce((sum, [a, b]) => sum + (distance(places[a], places[b]) / 240) ** 2, 0) +
    leaders.reduce((sum, vertex) => sum + 35 * crowding(places, edges, vertex, SIZES[n]), 0);
  // Keeps vertices within a rounded box, so that the self-loops at all zeros and all ones lie outside everything
  // else.
  const isInside = ([x, y]) => Math.abs(x / right) ** 3 + Math.abs(y / top) ** 3 <= 1.03;

  // At n = 6 the textbook's formula puts some vertices on one spot.
  for (const vertex of steps > 0 ? leaders.slice(1) : [])
    put(
      vertex,
      places[vertex].map((value) => Math.round(value + 30 * (random() - 0.5))),
    );
  let current = cost();
  for (let step = 0; step < steps; step++) {
    const temperature = 10 * 0.003 ** (step / steps);
    const vertex = leaders[1 + Math.floor(random() * (leaders.length - 1))];
    const before = places[vertex];
    const reach = 3 * 50 ** random();
    const moved = before.map((value) => Math.round(value + reach * (2 * random() - 1)));
    if (!isInside(moved)) continue;
    put(vertex, moved);
    const next = cost();
    if (next <= current - temperature * Math.log(random())) current = next;
    else put(vertex, before);
  }
  return { places, cost: current, crossings: countCrossings(places, edges) };
}

function place(n) {
  const tries = Array.from({ length: n === 7 ? 3 : 8 }, () => anneal(n));
  const { places, crossings } = tries.reduce((best, next) => (next.cost < best.cost ? next : best));
  console.log(`n = ${n}: ${crossings} crossings`);
  const rows = places
    .map(([x, y]) => `${x},${y}`)
    .join(' ')
    .match(/\S.{0,88}(?= |$)/g);
  return `  ${n}: {\n    radius: ${SIZES[n].radius},\n    places: \`\n      ${rows.join('\n      ')}\`,\n  },`;
}

await writeFile(
  'src/layout/graph/places.ts',
  `// Written by scripts/place-graph.js.

/** By n: the radius of a vertex, and each vertex's x,y in the order of the labels. */
export const GRAPH_PLACES: Record<number, { radius: number; places: string }> = {
${Object.keys(SIZES).map(Number).map(place).join('\n')}
};
`,
);
