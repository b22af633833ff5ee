import type { ReactElement } from 'react';
import { capitalise } from '../../../explain/words.ts';
import { PRESETS, type Preset } from '../../../market/generated/presets.ts';
import { Button } from '../../controls/Button.tsx';
import { Knobs } from './Knobs.tsx';
import { StartBar } from './StartBar.tsx';
import { linesOfMarket, readTuning, useTuning } from './tuning.ts';
import { useStart } from './useStart.ts';

/** Each preset's character as an icon: the path of its offer, and how far below that its bid runs. */
const ICONS: Readonly<Record<Preset, { readonly path: string; readonly spread: number }>> = {
  calm: { path: 'M2 14h14v-2h16v2h10v-2h20', spread: 6 },
  volatile: { path: 'M2 19h7v-13h8v7h6v10h8v-20h9v12h7v-8h8v11h7', spread: 6 },
  thin: { path: 'M2 7h22v-4h20v6h18', spread: 19 },
  fast: { path: 'M2 15h4v-4h4v5h4v-3h4v-4h4v5h4v-2h4v5h4v-4h4v-4h4v3h4v4h4v-5h4v3h4v-4h4', spread: 7 },
  'sub-dollar': { path: 'M2 19h9v-2h8v-2h9v2h7v-3h9v-2h8v-2h10', spread: 4 },
};

export function Generated(): ReactElement {
  const { preset, seed, turned } = useTuning();
  const { busy, start, faultOf } = useStart();
  const tuned = readTuning(preset, seed, turned[preset]);
  const lines = 'spec' in tuned ? linesOfMarket(tuned.spec) : [];

  function startPreset(chosen: Preset): void {
    useTuning.setState({ preset: chosen });
    const own = readTuning(chosen, seed, turned[chosen]);
    if ('spec' in own) start(linesOfMarket(own.spec));
  }

  return (
    <section className="panel market-half" aria-labelledby="market-generated">
      <header>
        <h3 id="market-generated">Generated market</h3>
        <p className="soft">The same seed always gives the same market.</p>
      </header>
      <ul className="market-presets">
        {(Object.keys(PRESETS) as Preset[]).map((each) => (
          <li key={each} data-tuning={each === preset}>
            <button type="button" className="market-preset" onClick={() => startPreset(each)}>
              <svg viewBox="0 0 64 32" aria-hidden="true">
                <path d={ICONS[each].path} stroke="var(--sell)" />
                <path
                  d={ICONS[each].path}
                  stroke="var(--buy)"
                  transform={`translate(0 ${ICONS[each].spread})`}
                />
              </svg>
              <span>
                <b>{capitalise(each)}</b> <span className="soft">{capitalise(PRESETS[each])}</span>
              </span>{' '}
              <span className="market-go">Start</span>
            </button>
            <Button
              variant="plain"
              aria-label={`Tune ${each}`}
              aria-pressed={each === preset}
              onClick={() => useTuning.setState({ preset: each })}
            >
              Tune
            </Button>
          </li>
        ))}
      </ul>
      <fieldset className="market-group">
        <legend>Tune the {preset} market</legend>
        <Knobs preset={preset} faulty={'fault' in tuned ? tuned.at : null} />
      </fieldset>
      <StartBar
        {...{ lines, busy }}
        fault={'fault' in tuned ? tuned.fault : faultOf(lines)}
        label="Start the market"
        onStart={() => start(lines)}
      />
    </section>
  );
}
