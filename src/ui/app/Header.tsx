import { lazy, useState, type ReactElement } from 'react';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { PresentButton } from '../present/PresentButton.tsx';
import { ROUTES, type Route } from './routes.ts';
import { ThemeButton } from './ThemeButton.tsx';

const About = lazy(async () => ({ default: (await import('./About.tsx')).About }));

interface HeaderProps {
  readonly route: Route | null;
  /** Receives the place for the view's own tools. */
  readonly onSlot: (slot: Element | null) => void;
}

export function Header({ route, onSlot }: HeaderProps): ReactElement {
  const [about, setAbout] = useState(false);
  return (
    <header className="app-header">
      <a
        className="app-skip"
        href="#content"
        onClick={(event) => {
          // The fragment is the route, so it must not change.
          event.preventDefault();
          document.getElementById('content')?.focus();
        }}
      >
        Skip to the content
      </a>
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
      <div className="app-tools" ref={onSlot} />
      <div className="app-own">
        <PresentButton />
        <ThemeButton />
        <Button variant="plain" className="offstage" onClick={() => setAbout(true)}>
          About
        </Button>
      </div>
      {about && (
        <Dialog title="About Glassbook" onClose={() => setAbout(false)}>
          <OnDemand>
            <About />
          </OnDemand>
        </Dialog>
      )}
    </header>
  );
}
