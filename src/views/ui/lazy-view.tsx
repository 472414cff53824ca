import { lazy, useState, type ComponentType, type ReactNode } from 'react';
import { lazyScript } from '../../loading/lazy-script.ts';

const failed = new Set<() => void>();

/** Lets every view whose script did not arrive ask for it again, when it is next drawn. */
export function forgetFailedLoads(): void {
  failed.forEach((renew) => renew());
  failed.clear();
}

/** React's `lazy` on the page's loader. It does not suspend once the script has arrived, and can retry a failure. */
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
    // The choice is kept, since a change of component would reset the view's state.
    const [View] = useState(() => script.loaded?.default ?? Suspending);
    return <View {...props} />;
  };
}
