import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../core/text/notation.ts';
import { chooseAlphabet } from '../../../state/actions/view.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';

interface Props {
  n: number;
  linear: boolean;
  /** What one symbol is called here. */
  unit: string;
  isReady: boolean;
  text: () => string;
  onDownload: () => void;
}

/** The choice of the linear form, and the buttons that take what is shown. */
export function SaveRow({ n, linear, unit, isReady, text, onDownload }: Props): ReactNode {
  return (
    <div className="row">
      <label className="check">
        <input
          type="checkbox"
          checked={linear}
          onChange={({ target }) => chooseAlphabet({ linear: target.checked || undefined })}
        />
        Linear: add the {counted(n - 1, unit)} that wrap{n === 2 ? 's' : ''} round
      </label>
      <div className="row push">
        <CopyButton
          label="Copy"
          text={() => text().trimEnd()}
          disabled={!isReady}
          otherwise="Download it instead."
        />
        <button className="primary" disabled={!isReady} onClick={onDownload}>
          <Download />
          Download
        </button>
      </div>
    </div>
  );
}
