import { useEffect, useRef, useState, type ReactNode } from 'react';
import { formatBytes } from '../../../core/export/progress.ts';
import { MAX_TREE_FILE_BYTES } from '../../../core/limits.ts';
import { decodeText } from '../../../core/text/decode.ts';
import { InputError, messageOf } from '../../../core/text/input-error.ts';
import { loadSettings } from '../../../state/actions/settings.ts';
import { runTask } from '../../../worker/client.ts';
import { Problem } from '../../ui/Problem.tsx';

export default function OpenTree({ onLoad }: { onLoad: () => void }): ReactNode {
  const [failure, setFailure] = useState<string>();
  const closing = useRef(new AbortController());
  useEffect(() => {
    const controller = (closing.current = new AbortController());
    return () => controller.abort();
  }, []);
  async function open(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      if (file.size > MAX_TREE_FILE_BYTES)
        throw new InputError(
          `It is over ${formatBytes(MAX_TREE_FILE_BYTES)}, too large to be a saved tree.`,
        );
      const text = decodeText(new Uint8Array(await file.arrayBuffer()))?.text ?? '';
      loadSettings(await runTask('openTree', text, { signal: closing.current.signal }));
      onLoad();
    } catch (error) {
      setFailure(`${file.name} was not opened. ${messageOf(error)}`);
    }
  }
  return (
    <>
      <label className="stack">
        A tree that was saved as JSON
        <input
          type="file"
          accept=".json,application/json"
          onClick={({ currentTarget }) => (currentTarget.value = '')}
          onChange={({ target }) => void open(target.files?.[0])}
        />
      </label>
      <Problem>{failure}</Problem>
    </>
  );
}
