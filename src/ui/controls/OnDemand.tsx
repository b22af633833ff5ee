import { Component, Suspense, type ReactNode } from 'react';
import { Button } from './Button.tsx';

/** Waits for a part that loads on demand. If it fails, the rest of the page keeps working. */
export class OnDemand extends Component<
  { readonly children: ReactNode },
  { readonly failure: string | null }
> {
  override state: { readonly failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: error instanceof Error ? error.message : String(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === null) {
      return <Suspense fallback={<p className="on-demand">Loading…</p>}>{this.props.children}</Suspense>;
    }
    return (
      <div className="on-demand" role="alert">
        <p>This part could not be shown: {this.state.failure}</p>
        <Button onClick={() => this.setState({ failure: null })}>Try again</Button>{' '}
        <Button onClick={() => location.reload()}>Reload the page</Button>
      </div>
    );
  }
}
