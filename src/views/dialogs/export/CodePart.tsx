import { Download } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import {
  codeCommand,
  codeFileName,
  LANGUAGE_IDS,
  LANGUAGES,
  type Language,
} from '../../../core/export/code/languages.ts';
import { DEFAULT_NAME, parseName } from '../../../core/export/code/name.ts';
import type { BinarySpec } from '../../../core/sequence/spec.ts';
import { InputError, orRefusal } from '../../../core/text/input-error.ts';
import { saveFile } from '../../../state/save-file.ts';
import { FoldedCommand } from '../../notation/CommandHint.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { Segmented } from '../../ui/Segmented.tsx';
import { useKept } from '../../ui/use-kept.ts';
import { useLongTask } from '../../use-long-task.ts';
import { SaverButton } from '../../ui/SaverButton.tsx';
import './code-part.css';

export function CodePart({ spec }: { spec: BinarySpec }): ReactNode {
  const [language, setLanguage] = useKept<Language>('code language', 'c');
  const [typed, setTyped] = useKept('code name', '');
  const request = useMemo(
    () =>
      orRefusal(() => ({
        spec,
        language,
        name: parseName(typed.trim() || DEFAULT_NAME, language),
      })),
    [spec, language, typed],
  );
  const isRefused = request instanceof InputError;
  const {
    value: text = '',
    refusal,
    job,
  } = useLongTask('code', isRefused ? undefined : request, 'Writing the code');
  const readiness = { isWaiting: !text, isRefused: isRefused || refusal !== undefined };
  const file = isRefused ? '' : codeFileName(request);
  return (
    <div className="stack">
      <div className="row">
        <Segmented
          label="Language"
          options={LANGUAGE_IDS.map((id) => [id, LANGUAGES[id].name])}
          value={language}
          onChange={setLanguage}
        />
        <label className="code-name">
          Name
          <input
            type="text"
            value={typed}
            placeholder={DEFAULT_NAME}
            title="To use two exported files in one program, give each a different name"
            aria-invalid={isRefused}
            autoComplete="off"
            autoCapitalize="off"
            spellCheck={false}
            onChange={({ target }) => setTyped(target.value)}
          />
        </label>
        <div className="row push">
          <CopyButton
            label="Copy code"
            text={() => text}
            otherwise="Download the file instead."
            {...readiness}
          />
          <SaverButton
            name="Download code"
            className="primary"
            {...readiness}
            onSave={() => saveFile(file, new Blob([text], { type: 'text/plain' }))}
          >
            <Download />
            Download {file}
          </SaverButton>
        </div>
      </div>
      <Progress job={job} />
      <div className="code-preview">
        {isRefused || refusal ? (
          <Problem>{(isRefused ? request : refusal)?.message}</Problem>
        ) : (
          <>
            <pre tabIndex={0} role="group" aria-label={file} aria-busy={!text}>
              <code>{text || <span className="meanwhile">Writing the code…</span>}</code>
            </pre>
            <FoldedCommand command={`${codeCommand(request)} -o ${file}`} />
          </>
        )}
      </div>
    </div>
  );
}
