import { lazy, useState, type ComponentType, type ReactNode } from 'react';
import { lazyScript } from '../../loading/lazy-script.ts';

const failed = new Set<() => void>();

/** Makes every view whose script failed to load retry on its next render. */
export function forgetFailedLoads(): void {
  failed.forEach((renew) => renew());
  failed.clear();
}

/** Like React's `lazy`, but built on `lazyScript`: it does not suspend if the script is loaded, and it can retry. */
export function lazyView<Props extends object>(
  ...source: Parameters<typeof lazyScript<{ default: ComponentType<Props> }>>
): (props: Props) => ReactNode {
  const script = lazyScript(...source);
  let Suspending: ComponentType<Props>;
  function renew(): void {
    Suspending = lazy(() =>
      script.load().catch((error: unknown) => {
        failed.add(renew);
        throw error;
      }),
    );
  }
  renew();
  return function LazyView(props): ReactNode {
    // Choose the component once per mount, since switching components would reset the view's state.
    const [View] = useState(() => script.loaded?.default ?? Suspending);
    return <View {...props} />;
  };
}
