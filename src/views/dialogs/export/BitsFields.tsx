import type { ReactNode } from 'react';
import { FORMAT_NAMES, FORMATS, type FormatName } from '../../../core/export/formats/catalogue.ts';
import { needsLength } from '../../../core/export/request.ts';
import { shapeOf, type BinarySpec } from '../../../core/sequence/spec.ts';

type TextName = 'start' | 'position' | 'length' | 'wrap' | 'alphabet';

export type BitsForm = Record<TextName, string> & { format: FormatName; linear: boolean };

/** Whether a field applies, given the format and the position. If not, it is disabled but keeps its value. */
export function isUsed(name: TextName | 'linear', { format, position }: BitsForm): boolean {
  const { refuses, hasPositions } = FORMATS[format];
  return name === 'start' ? !hasPositions && position.trim() === '' : !(name in refuses);
}

interface Props {
  spec: BinarySpec;
  form: BitsForm;
  /** Whether to say that the start state is read as bits, though the file has other symbols. */
  isStartInBits: boolean;
  change: (changes: Partial<BitsForm>) => void;
}

export function BitsFields({ spec, form, isStartInBits, change }: Props): ReactNode {
  const { n, loopLength } = shapeOf(spec);
  const field = (name: TextName, label: string, placeholder: string): ReactNode => (
    <label>
      {label}
      <input
        type="text"
        value={form[name]}
        placeholder={placeholder}
        disabled={!isUsed(name, form)}
        autoComplete="off"
        onChange={({ target }) => change({ [name]: target.value })}
      />
    </label>
  );
  return (
    <>
      <div className="fields">
        {field(
          'start',
          isStartInBits ? 'Start state, in bits' : 'Start state',
          loopLength ? 'the least window' : `${n} zeros`,
        )}
        {field('position', 'Or start at position', 'counting from 0')}
        {field(
          'length',
          'Length in bits',
          needsLength(spec) ? '' : `one period, ${loopLength ?? `2^${n}`}`,
        )}
        <label>
          Format
          <select
            value={form.format}
            onChange={({ target }) => change({ format: target.value as FormatName })}
          >
            {FORMAT_NAMES.map((name) => (
              <option key={name} value={name}>
                {FORMATS[name].title}
              </option>
            ))}
          </select>
        </label>
        {field('wrap', 'Characters per line', 'no wrapping')}
        {field('alphabet', 'Symbols for 0 and 1', 'such as LR, or black,red')}
      </div>
      <label className="check">
        <input
          type="checkbox"
          checked={form.linear}
          disabled={!isUsed('linear', form)}
          onChange={({ target }) => change({ linear: target.checked })}
        />
        Linear: add the {n - 1} bits that wrap round
      </label>
    </>
  );
}
