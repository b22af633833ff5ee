import { Component, useState, type ReactElement, type ReactNode } from 'react';
import { IS_SINGLE_FILE } from '../offline/register.ts';
import { Button } from './Button.tsx';

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** As Chromium, Firefox, Safari and Vite word it. */
export function isLoadFailure(message: string): boolean {
  return /dynamically imported module|importing a module script|unable to preload/i.test(message);
}

/** A browser may remember that a script failed until the page is loaded again. That must not end on its error page. */
export function Reload(): ReactElement {
  const [unreachable, setUnreachable] = useState(false);
  const reload = (): void =>
    void fetch('icon.svg', { cache: 'no-store' }).then(
      () => location.reload(),
      () => setUnreachable(true),
    );
  return (
    <Button onClick={IS_SINGLE_FILE ? () => location.reload() : reload}>
      {unreachable ? 'Still no connection. Try again' : 'Reload the page'}
    </Button>
  );
}

interface BoundaryProps {
  /** Starts a sentence: "The ticket". */
  readonly name?: string;
  /** A failed part is tried again when this changes. */
  readonly retryOn?: unknown;
  readonly children: ReactNode;
}

/** If what is inside fails, the rest of the page keeps working. */
export class Boundary extends Component<BoundaryProps, { readonly failure: string | null }> {
  override state: { readonly failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  override componentDidUpdate({ retryOn }: BoundaryProps, before: Boundary['state']): void {
    if (before.failure !== null && retryOn !== this.props.retryOn) this.setState({ failure: null });
  }

  override render(): ReactNode {
    const { name = 'This part', children } = this.props;
    const { failure } = this.state;
    if (failure === null) return children;
    const unloaded = isLoadFailure(failure);
    return (
      <div className="failed-part" role="alert">
        <b>{name} could not be shown.</b>
        <p>{unloaded ? 'It did not load. The connection may be down, or Glassbook updated.' : failure}</p>
        {unloaded ? <Reload /> : <Button onClick={() => this.setState({ failure: null })}>Try again</Button>}
      </div>
    );
  }
}
