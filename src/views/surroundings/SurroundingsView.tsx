import { Hash, Shuffle } from 'lucide-react';
import { useMemo, useRef, type KeyboardEvent, type ReactNode } from 'react';
import {
  afterCrossing,
  bridgesOf,
  crossedBy,
  ringThrough,
  swappedPlaces,
  type Bridge,
  type Ring,
} from '../../core/walk/surroundings.ts';
import type { Walk } from '../../core/walk/walk.ts';
import { identifyCycle } from '../../core/registers/cycles.ts';
import { countCycles } from '../../core/registers/named.ts';
import { nextState, type Rule } from '../../core/rules/rule.ts';
import { hasSurroundings, ruleOf } from '../../core/settings/settings.ts';
import { counted, formatLarge } from '../../core/text/notation.ts';
import type { Bits } from '../../core/words/bits.ts';
import { layOutSurroundings, type Around, type Disc } from '../../layout/surroundings-layout.ts';
import { walkPlayer } from '../../state/playback.ts';
import { startWalkAt, startWalkAtRandom, useWalk } from '../../state/walk.ts';
import '../picture/picture.css';
import { SvgMarks } from '../picture/SvgMarks.tsx';
import { Labelled } from '../shared/Labelled.tsx';
import { Maths } from '../shared/Maths.tsx';
import { Popover } from '../shared/Popover.tsx';
import { usePane } from '../shared/use-pane.ts';
import { ExactCounts } from '../stage/ExactCounts.tsx';
import { bridgeMarks, linkMarks, ringMarks, stubMarks, walkerMarks } from './ring-marks.ts';
import './surroundings.css';
import { useGlide } from './use-glide.ts';

const RINGS_BEHIND = 4;
const GLIDE_MS = 700;
/** A finger's radius. */
const LEAST_TARGET = 14;

function surround(rule: Rule, key: Bits, crossed: Bits[]): Around & { stubs: number[][] } {
  const ring = ringThrough(rule.register, key);
  const bridges = bridgesOf(rule, ring);
  const behind = crossed
    .slice(-RINGS_BEHIND)
    .reverse()
    .map((state) => {
      const earlier = ringThrough(rule.register, state);
      return { ring: earlier, exit: earlier.states.indexOf(state) };
    });
  const stubs = bridges.map((bridge) =>
    bridge.ring.key === behind[0]?.ring.key
      ? []
      : swappedPlaces(rule, bridge.ring).filter((place) => place !== bridge.to),
  );
  return { ring, bridges, behind, stubs };
}

function Surroundings({ walk }: { walk: Walk }): ReactNode {
  const surface = useRef<HTMLDivElement>(null);
  const { width, height } = usePane(surface).size;
  const rule = useMemo(() => ruleOf(walk.settings), [walk.settings]);
  const crossedAt = useMemo(() => crossedBy(walk), [walk]);
  const glideMs = walkPlayer.use(({ playing, rate }) =>
    playing ? Math.min(GLIDE_MS, 4000 / rate) : GLIDE_MS,
  );
  // In fast play a ring is left before it can be seen, so the picture keeps pace with the text.
  const step = Math.min(
    walk.steps,
    walkPlayer.use((player) => (player.rate > 200 ? player.told : player.step)),
  );
  const state = walk.read(step, rule.n);
  const crossed = crossedAt(step);
  const key = identifyCycle(rule.register, state).representative;

  const around = useMemo(() => surround(rule, key, crossed), [rule, key, crossed]);
  const layout = useMemo(
    () => layOutSurroundings(around, { width, height }),
    [around, width, height],
  );
  const discs = useGlide(layout, glideMs);
  const { ring, bridges, behind, stubs } = around;
  const discOf = (each: Ring): Disc => discs.get(each.key)!;
  const hub = discOf(ring);
  const rings = new Map([...behind, ...bridges, around].map((each) => [each.ring.key, each.ring]));
  const marks = [
    ...bridges.flatMap((bridge, i) => [
      ...bridgeMarks(hub, ring, bridge, discOf(bridge.ring)),
      ...stubMarks(bridge.ring, discOf(bridge.ring), stubs[i]),
    ]),
    ...behind.slice(1).flatMap((each, i) => linkMarks(discOf(each.ring), discOf(behind[i].ring))),
    ...[...rings.values()].flatMap((each) => ringMarks(each, discOf(each))),
    ...walkerMarks(ring, hub, state),
  ];

  function cross({ from }: Bridge): void {
    const exit = ring.states[from];
    startWalkAt(nextState(rule, exit), { crossed: afterCrossing(crossed, exit) });
  }
  function onKeyDown(event: KeyboardEvent, bridge: Bridge): void {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    cross(bridge);
  }

  const describe = ({ kind, states }: Ring): string =>
    `${kind} ring of ${counted(states.length, 'state')}`;
  return (
    <>
      <div ref={surface} className="surface surroundings">
        {width > 0 && (
          <svg
            viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`}
            role="group"
            aria-label={`The walk is on a ${describe(ring)}, with ${counted(bridges.length, 'bridge')}`}
          >
            <g aria-hidden>
              <SvgMarks marks={marks} />
              {hub.radius > 72 && (
                <text x={hub.x} y={hub.y}>
                  <tspan className="kind">{ring.kind} ring</tspan>
                  <tspan x={hub.x} dy="1.5em">
                    {counted(ring.states.length, 'state')}, {counted(bridges.length, 'bridge')}
                  </tspan>
                </text>
              )}
            </g>
            {bridges.map((bridge, i) => {
              const { x, y, radius } = discOf(bridge.ring);
              const isBack = bridge.ring.key === behind[0]?.ring.key;
              return (
                // Keyed by order, so that the focus outlives a move.
                <circle
                  key={i}
                  className="neighbour"
                  role="button"
                  tabIndex={0}
                  cx={x}
                  cy={y}
                  r={Math.max(LEAST_TARGET, radius + 6)}
                  onClick={() => cross(bridge)}
                  onMouseDown={(event) => event.preventDefault()}
                  onKeyDown={(event) => onKeyDown(event, bridge)}
                >
                  <title>{`Go ${isBack ? 'back to the' : `to neighbour ${i + 1}, a`} ${describe(bridge.ring)}`}</title>
                </circle>
              );
            })}
          </svg>
        )}
      </div>
      <div className="picture-foot">
        <p className="surroundings-hint">
          <Maths>{`One of ${formatLarge(countCycles(rule.register, rule.n)!)} rings, drawn from the rule’s test alone. Click a neighbour to cross${behind.length > 0 ? '; the way here is on the left' : ', or press Play'}.`}</Maths>
        </p>
        <button className="quiet" onClick={startWalkAtRandom}>
          <Labelled icon={Shuffle} text="Any ring" />
        </button>
      </div>
    </>
  );
}

/** Where there are too many cycles to draw: those near the walk. */
export default function SurroundingsView(): ReactNode {
  const walk = useWalk((state) => state.walk);
  const isDrawn = walk && hasSurroundings(walk.settings);
  return (
    <>
      <div className="view-tools">
        <Popover className="quiet" label="Counts" face={<Labelled icon={Hash} text="Counts" />}>
          {() => <ExactCounts />}
        </Popover>
      </div>
      {isDrawn && <Surroundings walk={walk} />}
    </>
  );
}
