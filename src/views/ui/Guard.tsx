import { Component, Suspense, type ReactNode } from 'react';
import { messageOf } from '../../core/text/input-error.ts';
import { Failure } from './Failure.tsx';
import { forgetFailedLoads } from './lazy-view.tsx';

interface Props {
  /** After a failure, the children are rendered again when this value changes. */
  retryOn?: unknown;
  /** Shown while a lazy view's script is loading. */
  fallback?: ReactNode;
  /** Buttons to offer after a failure, besides Try again and Reload. */
  otherButtons?: ReactNode;
  children: ReactNode;
}

interface State {
  failure?: string;
}

const mounted = new Set<Guard>();

/** Views often fail together, as when the connection is lost, so one press tries them all again. */
const retryAll = (): void => mounted.forEach((guard) => guard.retry());

/** A Suspense and error boundary in one. If a view fails, it says so and offers to draw it again. */
export class Guard extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(): void {
    forgetFailedLoads();
  }

  override componentDidMount(): void {
    mounted.add(this);
  }

  override componentWillUnmount(): void {
    mounted.delete(this);
  }

  retry(): void {
    this.setState({ failure: undefined });
  }

  override componentDidUpdate({ retryOn }: Props, { failure }: State): void {
    if (failure !== undefined && retryOn !== this.props.retryOn) this.retry();
  }

  override render(): ReactNode {
    const { failure } = this.state;
    const { children, fallback, otherButtons } = this.props;
    if (failure === undefined) return <Suspense fallback={fallback}>{children}</Suspense>;
    return (
      <Failure what="This view could not be drawn" cause={failure} retry={retryAll}>
        {otherButtons}
      </Failure>
    );
  }
}
