import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted } from '../../../core/text/notation.ts';
import { chooseAlphabet } from '../../../state/actions/view.ts';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { SaverButton } from '../../ui/SaverButton.tsx';

interface Props {
  n: number;
  linear: boolean;
  /** The noun for one symbol: "symbol" or "trial". */
  unit: string;
  isReady: boolean;
  text: () => string;
  onDownload: () => void;
}

/** The Linear checkbox, and the Copy and Download buttons. */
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
          isWaiting={!isReady}
          otherwise="Download it instead."
        />
        <SaverButton name="Download" className="primary" isWaiting={!isReady} onSave={onDownload}>
          <Download />
          Download
        </SaverButton>
      </div>
    </div>
  );
}
