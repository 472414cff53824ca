import type { ReactNode } from 'react';
import { useView } from '../state/view.ts';
import { usePageKeys } from './page-keys.ts';
import { Lab } from './screens/lab/Lab.tsx';
import { Guard } from './ui/Guard.tsx';
import { lazyView } from './ui/lazy-view.tsx';

const Lesson = lazyView(() => import('./screens/lesson/Lesson.tsx'));
const Presentation = lazyView(() => import('./screens/presentation/Presentation.tsx'));

const SCREENS = [Lab, Presentation, Lesson];

export function App(): ReactNode {
  const Screen = useView(({ learn, present }) => (learn ? Lesson : present ? Presentation : Lab));
  usePageKeys();
  return (
    <div className="app">
      <Guard key={SCREENS.indexOf(Screen)}>
        <Screen />
      </Guard>
    </div>
  );
}
