import { range } from 'd3';
import { Download, TriangleAlert } from 'lucide-react';
import { useId, useState, type ReactNode } from 'react';
import { stemOf } from '../../../core/export/file-name.ts';
import { parseRequest } from '../../../core/export/request.ts';
import { describeFigures, printWarning } from '../../../core/export/wheel/figures.ts';
import {
  DEFAULT_SIZES,
  parseWheelSizes,
  SIZE_NAMES,
  tooManySteps,
  WrongSizes,
  type SizeName,
  type WheelSizes,
} from '../../../core/export/wheel/sizes.ts';
import { wheelCommand, wheelSvg } from '../../../core/export/wheel/svg.ts';
import type { Loop } from '../../../core/loops/make-loop.ts';
import type { BinarySpec } from '../../../core/sequence/spec.ts';
import { InputError, orRefusal } from '../../../core/text/input-error.ts';
import { startExport } from '../../../state/run-export.ts';
import { saveFile } from '../../../state/save-file.ts';
import { FoldedCommand } from '../../notation/CommandHint.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { useKept } from '../../ui/use-kept.ts';
import { SaverButton } from '../../ui/SaverButton.tsx';
import './wheel-part.css';
import { WheelPreview } from './WheelPreview.tsx';
import { WheelReading } from './WheelReading.tsx';

interface Props {
  spec: BinarySpec;
  loop: Loop;
  /** Set while this is the previous loop, and the next is being made. */
  isWaiting: boolean;
}

type Typed = Record<SizeName, string>;

const LABELS: Typed = { diameter: 'Diameter', track: 'Track', hole: 'Hole' };

const FIRST_TYPED = Object.fromEntries(
  SIZE_NAMES.map((name) => [name, String(DEFAULT_SIZES[name])]),
) as Typed;

function read(typed: Typed): WheelSizes | InputError {
  const filled = Object.entries(typed).filter(([, text]) => text.trim() !== '');
  return orRefusal(() => parseWheelSizes(Object.fromEntries(filled)));
}

function TableButton({ spec, isWaiting }: Omit<Props, 'loop'>): ReactNode {
  const save = (): void => void startExport(parseRequest(spec, { format: 'table' }));
  return (
    <SaverButton name="Download table" isWaiting={isWaiting} onSave={save}>
      Download table
    </SaverButton>
  );
}

function WheelForm({ spec, loop, isWaiting }: Props): ReactNode {
  // While the typed sizes are invalid, the preview keeps the last valid ones.
  const [{ typed, sizes }, setForm] = useKept('wheel sizes', {
    typed: FIRST_TYPED,
    sizes: DEFAULT_SIZES,
  });
  const [place, onMove] = useState(0);
  const problemId = useId();

  function change(name: SizeName, text: string): void {
    const next = { ...typed, [name]: text };
    const outcome = read(next);
    setForm({ typed: next, sizes: outcome instanceof InputError ? sizes : outcome });
  }

  const steps = loop.bits.length;
  const position = ((place % steps) + steps) % steps;
  const window = range(loop.n)
    .map((i) => loop.bits[(position + i) % steps])
    .join('');
  const outcome = read(typed);
  const refusal = outcome instanceof WrongSizes ? outcome : undefined;
  const warning = printWarning(steps, sizes);
  const command = wheelCommand(spec, sizes);
  const fileName = `${stemOf(spec)}-wheel.svg`;
  const save = (): void =>
    saveFile(fileName, new Blob([wheelSvg(loop, sizes, command)], { type: 'image/svg+xml' }));

  return (
    <div className="wheel-part">
      <WheelPreview {...{ loop, sizes, position, window, onMove }} />
      <div className="stack">
        <WheelReading {...{ steps, position, window, onMove }} />
        <div className="fields">
          {SIZE_NAMES.map((name) => (
            <label key={name}>
              {LABELS[name]} in mm
              <input
                type="text"
                inputMode="decimal"
                autoComplete="off"
                value={typed[name]}
                placeholder={FIRST_TYPED[name]}
                {...(refusal?.sizes.includes(name) && {
                  'aria-invalid': true,
                  'aria-describedby': problemId,
                })}
                onChange={({ target }) => change(name, target.value)}
              />
            </label>
          ))}
        </div>
        <Problem id={problemId}>{refusal?.message}</Problem>
        {!refusal && (
          <div className="stack" aria-live="polite">
            <p>{describeFigures(loop, sizes)}</p>
            {warning && (
              <p className="note">
                <TriangleAlert />
                {warning}
              </p>
            )}
          </div>
        )}
        <div className="row">
          <SaverButton
            name="Download SVG"
            isWaiting={isWaiting}
            className="primary"
            isRefused={refusal !== undefined}
            onSave={save}
          >
            <Download />
            Download SVG
          </SaverButton>
          <TableButton {...{ spec, isWaiting }} />
        </div>
        {!refusal && <FoldedCommand command={`${command} -o ${fileName}`} />}
      </div>
    </div>
  );
}

/** The loop as an encoder disc, to try out and to save at true size. */
export function WheelPart(props: Props): ReactNode {
  const refusal = tooManySteps(props.loop.n);
  if (!refusal) return <WheelForm {...props} />;
  return (
    <div className="stack">
      <p className="note">{refusal}</p>
      <div className="row">
        <TableButton {...props} />
      </div>
    </div>
  );
}
