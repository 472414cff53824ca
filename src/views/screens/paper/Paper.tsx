import { X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { STATEMENT_NAMES } from '../../../core/paper/checks.ts';
import { decisiveOf } from '../../../core/paper/finding.ts';
import { closePaper } from '../../../state/actions/view.ts';
import type { CheckRow } from '../../../worker/paper.ts';
import { Notice } from '../../panels/notice/Notice.tsx';
import { IconButton } from '../../ui/IconButton.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { ignoreSecondClick } from '../../ui/second-click.ts';
import { Opening } from './Opening.tsx';
import { OpenQuestions } from './OpenQuestions.tsx';
import './paper.css';
import { Rows } from './Statement.tsx';
import { Statements } from './Statements.tsx';
import { useChecks } from './use-checks.ts';
import { useReadingPlace } from './use-reading-place.ts';

const WORDS = { holds: 'hold', differs: 'differ from the paper', fails: 'fail' };

/** "15 hold, 5 differ from the paper" */
function tally(rows: CheckRow[]): string {
  const verdicts = STATEMENT_NAMES.map(
    (name) => decisiveOf(rows.filter((row) => row.name === name))?.verdict,
  );
  return Object.entries(WORDS)
    .map(([verdict, word]) => [verdicts.filter((each) => each === verdict).length, word])
    .filter(([count]) => count)
    .map((words) => words.join(' '))
    .join(', ');
}

const Text = memo(function Text(): ReactNode {
  return (
    <>
      <Opening />
      <Statements />
      <OpenQuestions />
    </>
  );
});

export default function Paper(): ReactNode {
  const { rows, job, tryLarger } = useChecks();
  const column = useReadingPlace();
  return (
    <>
      <header className="paper-head" onClick={ignoreSecondClick}>
        <h1>The paper</h1>
        <div className="paper-checks" role="group" aria-label="Checks">
          <span role="status">{!job && `${STATEMENT_NAMES.length} checks: ${tally(rows)}`}</span>
          <Progress job={job} />
          {tryLarger && <button onClick={tryLarger}>Try larger n</button>}
        </div>
        <IconButton icon={X} label="Close the paper" quiet onClick={closePaper} />
      </header>
      <Notice />
      <main ref={column} className="paper" tabIndex={0} data-working={false}>
        <Rows value={rows}>
          <Text />
        </Rows>
      </main>
    </>
  );
}
