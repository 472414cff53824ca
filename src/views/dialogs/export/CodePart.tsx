import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import {
  codeCommand,
  LANGUAGE_IDS,
  LANGUAGES,
  type Language,
} from '../../../core/export/code/languages.ts';
import type { BinarySpec } from '../../../core/sequence/spec.ts';
import { saveFile } from '../../../state/save-file.ts';
import { FoldedCommand } from '../../notation/CommandHint.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useKept } from '../../ui/use-kept.ts';
import { useTask } from '../../use-task.ts';
import './code-part.css';

export default function CodePart({ spec }: { spec: BinarySpec }): ReactNode {
  const [language, setLanguage] = useKept<Language>('code language', 'c');
  const request = useMemo(() => ({ spec, language }), [spec, language]);
  const { value: text = '', refusal } = useTask('code', request);
  const { file } = LANGUAGES[language];
  return (
    <div className="stack">
      <div className="row">
        <Segmented
          label="Language"
          options={LANGUAGE_IDS.map((id) => [id, LANGUAGES[id].name])}
          value={language}
          onChange={setLanguage}
        />
        <div className="row push">
          <CopyButton
            label="Copy code"
            text={() => text}
            otherwise="Download the file instead."
            disabled={!text}
          />
          <button
            type="button"
            className="primary"
            disabled={!text}
            onClick={() => saveFile(file, new Blob([text], { type: 'text/plain' }))}
          >
            <Download />
            Download {file}
          </button>
        </div>
      </div>
      <div className="code-preview">
        {refusal ? (
          <Problem>{refusal.message}</Problem>
        ) : (
          <>
            <pre tabIndex={0} role="group" aria-label={file} aria-busy={!text}>
              <code>{text || 'Writing the code…'}</code>
            </pre>
            <FoldedCommand command={`${codeCommand(spec, language)} -o ${file}`} />
          </>
        )}
      </div>
    </div>
  );
}
