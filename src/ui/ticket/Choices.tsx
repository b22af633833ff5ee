import type { ReactElement } from 'react';
import { Segmented } from '../controls/Segmented.tsx';
import type { Forbids } from './forbidden.ts';
import { edit, type Draft } from './draft.ts';

interface ChoicesProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly labels: Readonly<Record<Value, string>>;
  /** What choosing a value does to the draft. */
  readonly change: (value: Value) => Partial<Draft>;
  readonly forbids: Forbids;
}

/** One choice of a few. Under it, why any of them is forbidden. */
export function Choices<Value extends string>(props: ChoicesProps<Value>): ReactElement {
  const options = (Object.keys(props.labels) as Value[]).map((value) => ({
    value,
    label: props.labels[value],
    disabledReason: value === props.value ? null : props.forbids(props.change(value)),
  }));
  const reasons = new Set(options.flatMap((option) => option.disabledReason ?? []));
  return (
    <>
      <Segmented
        label={props.label}
        value={props.value}
        options={options}
        onChange={(value) => edit(props.change(value))}
      />
      {[...reasons].map((reason) => (
        <p key={reason} className="ticket-reason">
          {reason}
        </p>
      ))}
    </>
  );
}
