import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/text/input-error.ts';
import { useResult } from '../../state/result.ts';
import { Failure } from './Failure.tsx';
import { forgetFailedLoads } from './lazy-view.tsx';

interface State {
  failure?: string;
}

/** Catches a view's failure, says so, and draws it again on request or with the next result. */
export class Guard extends Component<{ children: ReactNode }, State> {
  override state: State = {};
  private unsubscribe?: () => void;

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override componentDidCatch(): void {
    forgetFailedLoads();
  }

  private retry = (): void => {
    if (this.state.failure !== undefined) this.setState({ failure: undefined });
  };

  override componentDidMount(): void {
    this.unsubscribe = useResult.subscribe(this.retry);
  }

  override componentWillUnmount(): void {
    this.unsubscribe?.();
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined) return this.props.children;
    return <Failure what="This view could not be drawn" cause={failure} retry={this.retry} />;
  }
}
