import type { ReactElement } from 'react';

interface TextFieldProps {
  readonly label: string;
  readonly value: string;
  readonly invalid?: boolean;
  readonly placeholder?: string;
  readonly inputMode?: 'decimal' | 'numeric' | 'text';
  readonly onChange: (text: string) => void;
}

export function TextField(props: TextFieldProps): ReactElement {
  const { label, invalid, inputMode = 'decimal', onChange, ...native } = props;
  return (
    <label className="field">
      {label}
      <input
        {...native}
        inputMode={inputMode}
        autoComplete="off"
        spellCheck={false}
        aria-invalid={invalid}
        onFocus={({ target }) => target.select()}
        onChange={({ target }) => onChange(target.value)}
      />
    </label>
  );
}
