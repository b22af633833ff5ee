import { lazy, Suspense, useLayoutEffect, useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { hand } from '../../worker/recordings/hand.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { Faults } from '../faults/Faults.tsx';
import { TroubleIfAny } from '../storage/notices.tsx';
import './app.css';
import { Header } from './Header.tsx';
import { HeaderSlot } from './HeaderTools.tsx';
import { routeOf, titleOf, useHash } from './routes.ts';

const Supplying = lazy(async () => ({ default: (await import('../market/picker/Supplying.tsx')).Supplying }));

export function App(): ReactElement {
  const hash = useHash();
  const route = routeOf(hash);
  const [slot, setSlot] = useState<Element | null>(null);
  const supplying = useStore(hand, ({ wanted, underway }) => wanted !== null || underway !== null);
  const embedded = route?.path === 'embed';
  // Before any view's effect, so that a view may name itself more exactly.
  useLayoutEffect(() => {
    document.title = titleOf(route);
  }, [route]);
  return (
    <div className="app" data-embedded={embedded}>
      {!embedded && (
        <Boundary name="The header">
          <Header route={route} onSlot={setSlot} />
        </Boundary>
      )}
      {!embedded && <TroubleIfAny />}
      <Faults />
      <main id="content" tabIndex={-1}>
        <HeaderSlot value={slot}>
          {route ? (
            <OnDemand key={route.path} name="This view" retryOn={hash}>
              <route.View />
            </OnDemand>
          ) : (
            <p className="on-demand">
              Glassbook has no page at this address. <a href="#/sandbox">Open the sandbox</a>.
            </p>
          )}
        </HeaderSlot>
      </main>
      {supplying && (
        <OnDemand>
          <Suspense>
            <Supplying />
          </Suspense>
        </OnDemand>
      )}
    </div>
  );
}
