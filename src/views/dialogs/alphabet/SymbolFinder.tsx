import { useId, type ReactNode } from 'react';
import type { ExportRequest } from '../../../core/export/request.ts';
import { locateAll, type FoundWindow } from '../../../core/generate/positions/locate.ts';
import type { Sequence } from '../../../core/generate/sequence.ts';
import { shapeOf, writeSpec } from '../../../core/sequence/spec.ts';
import { spellWord } from '../../../core/text/alphabet.ts';
import { InputError, orRefusal } from '../../../core/text/input-error.ts';
import { counted, formatCount } from '../../../core/text/notation.ts';
import { useKept } from '../../ui/use-kept.ts';
import { SymbolGrid } from './SymbolGrid.tsx';

interface Props {
  request: ExportRequest;
  /** `sequence` and `symbols` are undefined until the worker has generated the sequence. */
  sequence?: Sequence;
  symbols?: Uint8Array;
}

function describeOutcome(outcome?: FoundWindow | InputError): string {
  if (!outcome) return 'Or click a symbol.';
  if (outcome instanceof InputError) return outcome.message;
  return `It occurs once, at position ${formatCount(outcome.position)}, counting from 0. ${outcome.remark ?? ''}`;
}

/** The sequence, and a field that finds a window in it. */
export function SymbolFinder({ request: { spec, linear }, sequence, symbols }: Props): ReactNode {
  const alphabet = spec.alphabet!;
  const { n, length } = shapeOf(spec);
  const period = Number(length);
  const [text, setText] = useKept(`window in ${alphabet.symbols.join()}`, '');
  const remarkId = useId();
  const outcome =
    sequence && text.trim()
      ? orRefusal(() => locateAll(sequence, [text], { alphabet })[0])
      : undefined;
  const found =
    outcome && !(outcome instanceof InputError)
      ? { position: Number(outcome.position), length: outcome.window.length }
      : undefined;
  return (
    <>
      <p>
        <b>A loop of {counted(period, 'symbol')}.</b> Every window of {n} occurs in it exactly once.
        {writeSpec(spec).rule === 'random' && (
          <span className="muted">
            {' '}
            Every seed starts alike here: a loop has no beginning, so it is shown from the longest
            run of the alphabet’s first symbol.
          </span>
        )}
      </p>
      <SymbolGrid
        symbols={symbols}
        n={n}
        period={period}
        alphabet={alphabet}
        isLinear={linear}
        found={found}
        onPick={(position) =>
          setText(spellWord(sequence!.positions().stateAt(BigInt(position)), alphabet))
        }
      />
      <div className="row window-finder">
        <label>
          Find a window
          <input
            type="text"
            value={text}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            aria-describedby={remarkId}
            onChange={({ target }) => setText(target.value)}
          />
        </label>
        <p id={remarkId} role="status" className={found ? undefined : 'muted'}>
          {describeOutcome(outcome)}
        </p>
      </div>
    </>
  );
}
