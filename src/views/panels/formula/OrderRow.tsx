import { format } from 'd3';
import { Check, Circle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { DEFAULT_SURVEY_ORDER } from '../../../core/limits.ts';
import { registerOf, type Settings } from '../../../core/settings/settings.ts';
import { DEFAULT_ORDERS, listOrders } from '../../../core/survey/orders.ts';
import { describeMissing, describeOutcome, summarise } from '../../../core/survey/summary.ts';
import type { Notation } from '../../../core/text/notation.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import type { OrderOutcome } from '../../../worker/survey.ts';
import { Maths } from '../../notation/Maths.tsx';
import { Progress } from '../../ui/Progress.tsx';
import { useRuleSurvey } from '../../use-rule-survey.ts';

const WANTED = { measures: false, matches: true };

const MISSING = { kind: 'missing', mark: '–', words: 'the register does not exist' };

function lookOf(outcome?: OrderOutcome): { kind: string; mark?: ReactNode; words: string } {
  if (!outcome) return { kind: 'waiting', words: 'not tried yet' };
  const { row } = outcome;
  if (!row) return { kind: 'faulty', mark: <TriangleAlert />, words: 'the formula has a fault' };
  const words = describeOutcome(row);
  if (row.cyclesLeft === 1)
    return { kind: row.isTree ? 'tree' : 'one', mark: row.isTree ? <Check /> : <Circle />, words };
  return {
    kind: 'several',
    mark: format(row.cyclesLeft < 1000 ? 'd' : '.1~s')(row.cyclesLeft),
    words,
  };
}

/** Undefined if no n has been tried, or if one had a fault. */
function summaryOf(outcomes: OrderOutcome[]): Notation | undefined {
  const trials = outcomes.flatMap(({ row, matches }) => (row ? [{ row, matches }] : []));
  return trials.length > 0 && trials.length === outcomes.length ? summarise(trials) : undefined;
}

interface Props {
  settings: Settings;
  /** Set while the editor's text is not the formula of `settings`. It is shown in place of that formula's outcomes. */
  draftRemark?: string;
}

/** A button for each n that shows the formula's outcome there, followed by a summary of the outcomes. */
export function OrderRow({ settings, draftRemark }: Props): ReactNode {
  const isDraft = draftRemark !== undefined;
  const survey = useRuleSurvey(settings, DEFAULT_SURVEY_ORDER, WANTED, isDraft);
  const { all, missing, job } = survey;
  const outcomes = isDraft ? [] : survey.outcomes;
  const summary = job?.isStopped === false ? undefined : summaryOf(outcomes);
  const faults = outcomes.filter(({ fault }) => fault !== undefined);
  const here = faults.find((outcome) => outcome.settings.n === settings.n);
  const faulty = here ?? faults.at(0);
  const hasCounts = outcomes.some(({ row }) => row && row.cyclesLeft > 1);
  if (all.length === 0)
    return (
      <p className="muted small">
        This register fits no n up to {DEFAULT_SURVEY_ORDER}, so no other n is tried.
      </p>
    );
  return (
    <>
      <div className="order-row" role="group" aria-label="The formula at each n">
        {listOrders(DEFAULT_ORDERS).map((n) => {
          const isMissing = missing.some((row) => row.n === n);
          const { kind, mark, words } = isMissing
            ? MISSING
            : lookOf(outcomes.find((each) => each.settings.n === n));
          return (
            <button
              key={n}
              className={kind}
              aria-label={`n = ${n}: ${words}`}
              title={`n = ${n}: ${words}`}
              aria-current={n === settings.n}
              aria-disabled={isMissing || undefined}
              onClick={() => isMissing || chooseOrder(n)}
            >
              <span>{n}</span>
              <b>{mark}</b>
            </button>
          );
        })}
      </div>
      <Progress job={job} />
      <p className="survey-summary" role="status">
        {faulty ? (
          `The formula has a fault at n = ${faulty.settings.n}.${faulty === here ? '' : ' Go there to see it.'}`
        ) : summary ? (
          <>
            <Maths>{summary.replaceAll(' = ', '\u00a0=\u00a0')}</Maths>{' '}
            {missing.length > 0 && !registerOf(settings).order && (
              <span className="muted">{describeMissing(missing)} </span>
            )}
            {hasCounts && (
              <span className="muted">
                A red number says how many cycles the formula leaves at that n.
              </span>
            )}
          </>
        ) : (
          <span className="muted">{draftRemark ?? 'Trying each n…'}</span>
        )}
      </p>
    </>
  );
}
