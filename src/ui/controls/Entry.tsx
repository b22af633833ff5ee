import { useEffect, useEffectEvent, useRef, useState, type ComponentProps, type ReactElement } from 'react';
import type { Field } from '../../scenario/reading/fields.ts';
import './controls.css';

interface EntryProps<Value> extends Pick<ComponentProps<'input'>, 'placeholder' | 'disabled' | 'onKeyDown'> {
  readonly label: string;
  readonly value: string;
  readonly read: (text: string) => Field<Value>;
  readonly onEnter: (value: Value) => void;
  readonly onError: (message: string | null) => void;
}

/** Shows a value of the market. What is typed over it takes effect on Enter or on leaving; Escape drops it. */
export function Entry<Value>(props: EntryProps<Value>): ReactElement {
  const { label, value, read, onEnter, onError, onKeyDown, ...native } = props;
  // Text typed over an earlier value is dropped when the market moves on.
  const [typed, setTyped] = useState<{ text: string; over: string; invalid?: boolean } | null>(null);
  if (typed && typed.over !== value) setTyped(null);

  function finish(): void {
    if (!typed) return;
    const reading = read(typed.text);
    const invalid = 'error' in reading;
    setTyped(invalid ? { ...typed, invalid } : null);
    onError(invalid ? `${label}: ${reading.error}` : null);
    if (!invalid) onEnter(reading.value);
  }

  // A press elsewhere can close a popover, and this field with it, before the field loses focus.
  const ref = useRef<HTMLInputElement>(null);
  const onPress = useEffectEvent(
    ({ target }: Event) => target !== ref.current && !typed?.invalid && finish(),
  );
  useEffect(() => {
    const listen = (event: Event): void => void onPress(event);
    addEventListener('pointerdown', listen, true);
    return () => removeEventListener('pointerdown', listen, true);
  }, []);

  function retype(text: string | null): void {
    setTyped(text === null ? null : { text, over: value });
    onError(null);
  }

  return (
    <input
      {...native}
      ref={ref}
      className="input"
      aria-label={label}
      aria-invalid={typed?.invalid}
      autoComplete="off"
      spellCheck={false}
      value={typed?.text ?? value}
      onFocus={({ target }) => target.select()}
      onChange={({ target }) => retype(target.value)}
      onBlur={finish}
      onKeyDown={(event) => {
        if (event.key === 'Enter') finish();
        else if (event.key === 'Escape') retype(null);
        else onKeyDown?.(event);
      }}
    />
  );
}

/** Why an entry was refused, if it was. */
export function EntryError({ message }: { readonly message: string | null }): ReactElement | null {
  if (!message) return null;
  return (
    <p className="entry-error" role="alert">
      {message}
    </p>
  );
}
