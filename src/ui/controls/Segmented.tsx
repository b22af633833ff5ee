import type { ReactElement, ReactNode } from 'react';
import './controls.css';

interface SegmentedProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly {
    readonly value: Value;
    readonly label: ReactNode;
    readonly disabledReason?: string | null;
  }[];
  readonly onChange: (value: Value) => void;
}

/** One choice of a few. A forbidden choice can still be focused, so that its reason can be read. */
export function Segmented<Value extends string>(props: SegmentedProps<Value>): ReactElement {
  return (
    <div className="segmented" role="group" aria-label={props.label}>
      {props.options.map(({ value, label, disabledReason }) => (
        <button
          key={value}
          type="button"
          data-value={value}
          aria-pressed={value === props.value}
          aria-disabled={disabledReason ? true : undefined}
          title={disabledReason ?? undefined}
          onClick={disabledReason ? undefined : () => props.onChange(value)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
