import { useState, type ReactElement } from 'react';
import { Button } from '../../controls/Button.tsx';
import { useKeptFocus } from '../../controls/useKeptFocus.ts';
import { Charts } from '../charts/Charts.tsx';

/** The charts, under the ladder. They can take all its room, or none. */
export function MarketDock(): ReactElement {
  const [size, setSize] = useState<'hidden' | 'usual' | 'large'>('usual');
  const dock = useKeptFocus<HTMLElement>();
  const actions = (
    <div className="market-actions">
      {size === 'hidden' ? (
        <Button variant="plain" onClick={() => setSize('usual')}>
          Show the charts
        </Button>
      ) : (
        <>
          <Button variant="plain" onClick={() => setSize(size === 'large' ? 'usual' : 'large')}>
            {size === 'large' ? 'Shrink' : 'Enlarge'}
          </Button>
          <Button variant="plain" aria-label="Hide the charts" onClick={() => setSize('hidden')}>
            Hide
          </Button>
        </>
      )}
    </div>
  );
  return (
    <section ref={dock} tabIndex={-1} className="panel market-dock" aria-label="Pictures" data-size={size}>
      {size === 'hidden' ? actions : <Charts actions={actions} />}
    </section>
  );
}
