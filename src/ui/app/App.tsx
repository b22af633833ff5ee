import { lazy, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import './app.css';
import { HeaderSlot } from './HeaderTools.tsx';
import { routeOf, ROUTES, useHash } from './routes.ts';

const About = lazy(async () => ({ default: (await import('./About.tsx')).About }));

export function App(): ReactElement {
  const route = routeOf(useHash());
  const [slot, setSlot] = useState<Element | null>(null);
  const [about, setAbout] = useState(false);
  return (
    <div className="app">
      <header className="app-header">
        <h1>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <rect x="10" y="2" width="13" height="6" rx="2" fill="var(--sell)" />
            <rect x="6" y="9" width="12" height="6" rx="3" fill="var(--ioc)" />
            <rect x="1" y="16" width="13" height="6" rx="2" fill="var(--buy)" />
          </svg>
          Glassbook
        </h1>
        <nav aria-label="Views">
          {ROUTES.filter((each) => each.label).map((each) => (
            <a key={each.path} href={`#/${each.path}`} aria-current={each === route ? 'page' : undefined}>
              {each.label}
            </a>
          ))}
        </nav>
        <div className="app-tools" ref={setSlot} />
        <Button variant="plain" onClick={() => setAbout(true)}>
          About
        </Button>
      </header>
      <main>
        <HeaderSlot value={slot}>
          {route ? (
            <OnDemand key={route.path}>
              <route.View />
            </OnDemand>
          ) : (
            <p className="on-demand">
              Glassbook has no page at this address. <a href="#/sandbox">Open the sandbox</a>.
            </p>
          )}
        </HeaderSlot>
      </main>
      {about && (
        <Dialog title="About Glassbook" onClose={() => setAbout(false)}>
          <OnDemand>
            <About />
          </OnDemand>
        </Dialog>
      )}
    </div>
  );
}
