import type { ComponentProps, ReactElement } from 'react';
import './controls.css';

interface ButtonProps extends ComponentProps<'button'> {
  /** Outlined if absent; `plain` has no outline. */
  readonly variant?: 'primary' | 'plain' | 'buy' | 'sell' | 'ioc';
}

export function Button({ variant, className = '', ...native }: ButtonProps): ReactElement {
  return <button type="button" className={`button ${className}`} data-variant={variant} {...native} />;
}
