import { Square, TrendingDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { MAX_SEARCH_ORDER } from '../../../core/limits.ts';
import type { MeasureName } from '../../../core/measures/catalogue.ts';
import { boundMet, GOAL_NAMES, GOALS, MEASURE_OF_GOAL } from '../../../core/search/goals.ts';
import { feedbackOf } from '../../../core/settings/settings.ts';
import { startSearch } from '../../../state/actions/search.ts';
import { useResult } from '../../../state/result.ts';
import { stopSearch, useSearch, type MeasuredTree } from '../../../state/search.ts';

interface Props {
  measure: MeasureName;
  tree: MeasuredTree;
}

/** The same button starts and stops the search, and remains once the bound is reached, so that it keeps the focus. */
export function SearchButton({ measure, tree }: Props): ReactNode {
  const goal = GOAL_NAMES.find((each) => MEASURE_OF_GOAL[each] === measure);
  const isRunning = useSearch(({ run, running }) => running && run?.request.goal === goal);
  const hasTree = useResult(({ noTree }) => noTree === undefined);
  if (!goal || !hasTree || tree.settings.n > MAX_SEARCH_ORDER) return null;
  const bound = boundMet(goal, tree.settings)(tree.measures[measure]);
  if (isRunning)
    return (
      <button className="search-button primary" onClick={stopSearch}>
        <Square />
        Stop
      </button>
    );
  if (bound)
    return (
      <button className="search-button quiet" aria-disabled>
        {bound === 'least possible'
          ? 'Least possible'
          : `Least on the ${feedbackOf(tree.settings).name}`}
      </button>
    );
  return (
    <button
      className="search-button"
      aria-label={`Minimize: search for a tree with a lower ${GOALS[goal]}`}
      title={`Search for a tree with a lower ${GOALS[goal]}`}
      onClick={() => void startSearch(goal, tree.measures)}
    >
      <TrendingDown />
      Minimize
    </button>
  );
}
