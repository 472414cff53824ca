import type { CSSProperties, InputHTMLAttributes, ReactNode } from 'react';

interface Props extends Omit<InputHTMLAttributes<HTMLInputElement>, 'onChange'> {
  min: number;
  max: number;
  value: number;
  onChange: (value: number) => void;
}

/** A range input whose track is filled up to its value, alike in every browser. */
export function Slider({ onChange, ...input }: Props): ReactNode {
  const { min, max, value } = input;
  return (
    <input
      {...input}
      type="range"
      style={{ '--filled': max > min ? (value - min) / (max - min) : 0 } as CSSProperties}
      onChange={({ target }) => onChange(target.valueAsNumber)}
    />
  );
}
