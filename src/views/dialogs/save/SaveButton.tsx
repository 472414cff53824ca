import { useState, type ReactNode } from 'react';
import { messageOf } from '../../../core/text/input-error.ts';
import { saveFile } from '../../../state/save-file.ts';
import { Problem } from '../../ui/Problem.tsx';

interface Props {
  label: string;
  /** Its accessible name, where several buttons share a label. */
  name?: string;
  fileName: string;
  make: () => string | Blob | Promise<Blob>;
  disabled?: boolean;
}

export function SaveButton({ label, name, fileName, make, disabled }: Props): ReactNode {
  const [failure, setFailure] = useState<string>();
  async function save(): Promise<void> {
    try {
      const content = await make();
      saveFile(fileName, content instanceof Blob ? content : new Blob([content]));
      setFailure(undefined);
    } catch (error) {
      setFailure(`Nothing was saved. ${messageOf(error)}`);
    }
  }
  return (
    <>
      <button disabled={disabled} aria-label={name} onClick={() => void save()}>
        {label}
      </button>
      <Problem>{failure}</Problem>
    </>
  );
}
