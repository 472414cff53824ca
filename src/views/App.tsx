import { useDeferredValue, useEffect, type ReactNode } from 'react';
import { loadScriptsWhenIdle } from '../loading/lazy-script.ts';
import { returnToLab } from '../state/actions/view.ts';
import { useResult } from '../state/result.ts';
import { screenOf, useView, type ScreenName } from '../state/view.ts';
import { usePageKeys } from './page-keys.ts';
import { ExportStatusBar } from './panels/export-status/ExportStatusBar.tsx';
import { Lab } from './screens/lab/Lab.tsx';
import { useFocusKeeper, useReturningFocus } from './ui/focus-keeper.ts';
import { Guard } from './ui/Guard.tsx';
import { lazyView } from './ui/lazy-view.tsx';

const SCREENS = {
  lab: Lab,
  lesson: lazyView(() => import('./screens/lesson/Lesson.tsx')),
  paper: lazyView(() => import('./screens/paper/Paper.tsx')),
  presentation: lazyView(() => import('./screens/presentation/Presentation.tsx')),
};

function Opening({ name }: { name: ScreenName }): ReactNode {
  return (
    <aside className="opening row" aria-label="Loading">
      <span aria-live="polite">Opening the {name}…</span>
      <button onClick={returnToLab}>Cancel</button>
    </aside>
  );
}

function Screen({ name }: { name: ScreenName }): ReactNode {
  useReturningFocus(name);
  const Content = SCREENS[name];
  return <Content />;
}

/** Prefetches the lazy scripts only after the first result, so that they do not compete with it for the network. */
function useIdleLoading(): void {
  const isWorking = useResult((state) => state.working);
  useEffect(() => void (isWorking || loadScriptsWhenIdle()), [isWorking]);
}

export function App(): ReactNode {
  const wanted = useView(screenOf);
  // React keeps the old screen on show while the deferred one waits for its script.
  const shown = useDeferredValue(wanted);
  usePageKeys();
  useFocusKeeper();
  useIdleLoading();
  return (
    <div className="app">
      <Guard
        retryOn={shown}
        fallback={<Opening name={shown} />}
        otherButtons={shown !== 'lab' && <button onClick={returnToLab}>Go back</button>}
      >
        <Screen key={shown} name={shown} />
      </Guard>
      {shown !== wanted && <Opening name={wanted} />}
      <ExportStatusBar />
    </div>
  );
}
