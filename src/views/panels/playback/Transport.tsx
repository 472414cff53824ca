import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatCount } from '../../../core/text/notation.ts';
import type { Player } from '../../../state/player.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Slider } from '../../ui/Slider.tsx';

interface Props {
  player: Player;
  /** The slider's accessible name. */
  label: string;
  /** The noun for one step: "join" or "bit". */
  unit: string;
}

const SLOWEST_RATE = 0.125;

/** The speed slider is exponential. At its fastest, the whole playback takes about a second. */
function Speed({ player, unit }: Omit<Props, 'label'>): ReactNode {
  const rate = player.use((state) => state.rate);
  const last = player.use((state) => state.last);
  const shown = formatCount(Number(rate.toPrecision(2)));
  return (
    <label className="speed">
      <span className="muted">Speed</span>
      <Slider
        min={Math.log2(SLOWEST_RATE)}
        max={Math.ceil(Math.log2(Math.max(8, last)))}
        step={0.5}
        value={Math.log2(rate)}
        aria-label="Speed"
        aria-valuetext={`${shown} ${unit}s a second`}
        onChange={(doublings) => player.setRate(2 ** doublings)}
      />
      <span className="muted small rate">{shown}/s</span>
    </label>
  );
}

export function Transport({ player, label, unit }: Props): ReactNode {
  const step = player.use((state) => state.step);
  const last = player.use((state) => state.last);
  const playing = player.use((state) => state.playing);
  const back = { quiet: true, idle: step === 0 };
  const on = { quiet: true, idle: step === last };
  return (
    <>
      <div className="transport">
        <IconButton icon={ChevronFirst} label="First" {...back} onClick={() => player.goTo(0)} />
        <IconButton
          icon={ChevronLeft}
          label="Step back"
          {...back}
          onClick={() => player.stepBy(-1)}
        />
        <button className="primary play" disabled={last === 0} onClick={player.toggle}>
          {playing ? <Pause /> : <Play />}
          {playing ? 'Pause' : 'Play'}
        </button>
        <IconButton
          icon={ChevronRight}
          label="Step forward"
          {...on}
          onClick={() => player.stepBy(1)}
        />
        <IconButton icon={ChevronLast} label="Last" {...on} onClick={() => player.goTo(last)} />
      </div>
      <Slider
        className="scrubber"
        min={0}
        max={last}
        value={step}
        disabled={last === 0}
        aria-label={label}
        aria-valuetext={`${unit} ${step} of ${last}`}
        onChange={player.goTo}
      />
      <Speed player={player} unit={unit} />
    </>
  );
}
