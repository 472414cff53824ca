import { format } from 'd3';
import { Check, Circle, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { DEFAULT_SURVEY_ORDER } from '../../../core/limits.ts';
import { registerOf, type Settings } from '../../../core/settings/settings.ts';
import { DEFAULT_ORDERS, listOrders } from '../../../core/survey/orders.ts';
import { describeMissing, describeOutcome, summarise } from '../../../core/survey/summary.ts';
import { chooseOrder } from '../../../state/actions/settings.ts';
import type { OrderOutcome } from '../../../worker/survey.ts';
import { Maths } from '../../notation/Maths.tsx';
import { NOT_TRIED, OrderButtons, type OrderLook } from '../../notation/OrderButtons.tsx';
import { Progress, type Job } from '../../ui/Progress.tsx';
import { useRuleSurvey, type RuleSurvey } from '../../use-rule-survey.ts';
import { RegisterOffer } from './RegisterOffer.tsx';
import { Why } from './Why.tsx';

const WANTED = { measures: false, matches: true, ranks: true };

const MISSING: OrderLook = { kind: 'missing', mark: '–', words: 'the register does not exist' };

function lookOf(outcome?: OrderOutcome): OrderLook {
  if (!outcome) return NOT_TRIED;
  const { row } = outcome;
  if (!row) return { kind: 'bad', mark: <TriangleAlert />, words: 'the formula has a fault' };
  const words = describeOutcome(row);
  if (row.cyclesLeft === 1)
    return { kind: 'good', mark: row.isTree ? <Check /> : <Circle />, words };
  return {
    kind: 'bad',
    mark: format(row.cyclesLeft < 1000 ? 'd' : '.1~s')(row.cyclesLeft),
    words,
  };
}

function Summary({ settings, survey }: { settings: Settings; survey: RuleSurvey }): ReactNode {
  const { outcomes, missing, job } = survey;
  const faults = outcomes.filter(({ fault }) => fault !== undefined);
  const here = faults.find((outcome) => outcome.settings.n === settings.n);
  const faulty = here ?? faults.at(0);
  if (faulty)
    return `The formula has a fault at n = ${faulty.settings.n}.${here ? '' : ' Go there to see it.'}`;
  if (job && !job.isStopped) return <span className="muted meanwhile">Trying each n…</span>;
  if (outcomes.length === 0) return null;
  const trials = outcomes.map(({ row, matches }) => ({ row: row!, matches }));
  return (
    <>
      <Maths>{summarise(trials).replaceAll(' = ', '\u00a0=\u00a0')}</Maths>{' '}
      {missing.length > 0 && !registerOf(settings).order && (
        <span className="muted">{describeMissing(missing)} </span>
      )}
      {trials.some(({ row }) => row.cyclesLeft > 1) && (
        <span className="muted">
          A red number says how many cycles the formula leaves at that n.
        </span>
      )}
    </>
  );
}

interface Props {
  settings: Settings;
  /** Set while the editor's text is not the formula of `settings`. It is shown in place of that formula's outcomes. */
  draftRemark?: ReactNode;
  /** The editor's check of its text. Its progress is shown before the survey's. */
  check?: Job;
}

/** A button for each n that shows the formula's outcome there, followed by a summary of the outcomes. */
export function OrderRow({ settings, draftRemark, check }: Props): ReactNode {
  const isDraft = draftRemark !== undefined;
  const survey = useRuleSurvey(settings, DEFAULT_SURVEY_ORDER, WANTED, isDraft);
  const { all, missing, job } = survey;
  const outcomes = isDraft ? [] : survey.outcomes;
  if (all.length === 0)
    return (
      <>
        <Progress job={check} />
        <p className="muted small">
          This register fits no n up to {DEFAULT_SURVEY_ORDER}, so no other n is tried.
        </p>
      </>
    );
  return (
    <>
      <OrderButtons
        label="The formula at each n"
        orders={listOrders(DEFAULT_ORDERS)}
        current={settings.n}
        lookAt={(n) =>
          missing.some((row) => row.n === n)
            ? MISSING
            : lookOf(outcomes.find((each) => each.settings.n === n))
        }
        onChoose={chooseOrder}
      />
      <Progress job={check ?? job} />
      <p className="survey-summary" role="status">
        {draftRemark ?? <Summary settings={settings} survey={survey} />}
      </p>
      <Why outcomes={outcomes} n={settings.n} isTrying={job?.isStopped === false} />
      {outcomes.some(({ row }) => row?.isTree === false) && <RegisterOffer settings={settings} />}
    </>
  );
}
