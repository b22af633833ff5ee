import { useId, type ReactElement } from 'react';
import { capitalise } from '../../../explain/words.ts';
import { KNOB_WORDS, KNOBS, type Knob, type Preset } from '../../../market/generated/presets.ts';
import { printKnob } from '../../../scenario/market-words.ts';
import { Button } from '../../controls/Button.tsx';
import { useTuning, type Turned } from './tuning.ts';

interface KnobsProps {
  readonly preset: Preset;
  /** The field that cannot be read. */
  readonly faulty: Knob | 'seed' | null;
}

function reading(knob: Knob, value: string): string {
  if (knob === 'venues') return value;
  const unit = knob === 'rate' ? 'a second' : KNOBS[knob].unit;
  return `${value} ${value === '1' && unit === 'ticks' ? 'tick' : unit}`;
}

export function Knobs({ preset, faulty }: KnobsProps): ReactElement {
  const { seed, turned } = useTuning();
  const id = useId();
  const own: Turned = turned[preset] ?? {};
  const turn = (knob: Knob, value: string): void =>
    useTuning.setState({ turned: { ...turned, [preset]: { ...own, [knob]: value } } });
  return (
    <div className="market-knobs">
      {KNOB_WORDS.filter((knob) => knob !== 'price').map((knob) => {
        const { label, help, min, max, step, values } = KNOBS[knob];
        const value = own[knob] ?? String(values[preset]);
        return (
          <div key={knob} className="market-knob" title={capitalise(help)}>
            <label htmlFor={id + knob}>{label}</label>
            <b aria-hidden="true">{reading(knob, value)}</b>
            <input
              id={id + knob}
              type="range"
              {...{ min, max, step, value }}
              aria-valuetext={reading(knob, value)}
              aria-description={help}
              onChange={({ target }) => turn(knob, target.value)}
            />
          </div>
        );
      })}
      <label className="market-typed" title={capitalise(KNOBS.price.help)}>
        {KNOBS.price.label}
        <input
          className="input"
          inputMode="decimal"
          value={own.price ?? printKnob('price', KNOBS.price.values[preset])}
          aria-invalid={faulty === 'price'}
          onChange={({ target }) => turn('price', target.value)}
        />
      </label>
      <label className="market-typed" title="The same seed always gives the same market">
        Seed
        <input
          className="input"
          inputMode="numeric"
          value={seed}
          aria-invalid={faulty === 'seed'}
          onChange={({ target }) => useTuning.setState({ seed: target.value })}
        />
      </label>
      <div className="market-typed">
        <Button onClick={() => useTuning.setState({ seed: String(1 + Math.floor(Math.random() * 9999)) })}>
          New seed
        </Button>
        <Button
          variant="plain"
          aria-disabled={Object.keys(own).length === 0}
          onClick={() => useTuning.setState({ turned: { ...turned, [preset]: {} } })}
        >
          Reset
        </Button>
      </div>
    </div>
  );
}
