import { useState, type ReactElement } from 'react';
import { inMarketHours } from '../../../engine/clock.ts';
import { better, SIDES, type Side } from '../../../engine/side.ts';
import { count, SIDE_WORDS } from '../../../explain/words.ts';
import { Button } from '../../controls/Button.tsx';
import { useSessionStore } from '../../session/context.tsx';
import { SIDE_LABELS } from '../../ticket/words.ts';
import { TRIO_SIZE, trioLines } from './trio.ts';

/** One click places a plain, a pegged and a discretionary order, to compare. */
export function Trio({ onPlaced }: { readonly onPlaced?: () => void }): ReactElement {
  const store = useSessionStore();
  const [refusal, setRefusal] = useState<string | null>(null);

  async function place(side: Side): Promise<void> {
    const { playing, pause, play, actOnLatest } = store.getState();
    // A running market is ahead of the screen, and the orders must join its price as it is.
    pause();
    let cause: string | null = null;
    const [problem] = await actOnLatest(({ nextQuotes, nextShown, nextTime, scores = [], names }) => {
      const best = nextQuotes.reduce(
        (price, quote) => better(side, price, quote[side]?.price ?? null),
        nextShown[side],
      );
      if (!inMarketHours(nextTime)) cause = 'Pegs are refused outside market hours.';
      else if (best === null)
        cause = `There is no ${SIDE_WORDS[side].quote} to join yet. Let the market run.`;
      const taken = [...scores.map(({ order }) => order), ...names.orders].map(({ name }) => name);
      return cause !== null || best === null ? null : trioLines(side, best, taken);
    });
    cause ??= problem?.message ?? null;
    setRefusal(cause);
    if (playing) play();
    if (cause === null) onPlaced?.();
  }

  return (
    <div className="trio">
      <p className="soft" aria-live="polite" data-refused={refusal !== null}>
        {refusal ??
          `Compare a plain, a pegged and a discretionary order: ${count(TRIO_SIZE)} shares each, at the best price.`}
      </p>
      {SIDES.map((side) => (
        <Button key={side} variant={side} onClick={({ detail }) => detail < 2 && void place(side)}>
          {SIDE_LABELS[side]} three ways
        </Button>
      ))}
    </div>
  );
}
