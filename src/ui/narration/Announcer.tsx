import { useEffect, useState, type ReactElement } from 'react';

/** Words that are replaced sooner than this are never spoken. */
const SETTLE_MS = 600;

/** Tells a screen reader the latest words, once they have stood still. */
export function Announcer({ text }: { readonly text: string }): ReactElement {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setSpoken(text), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  // Emptied at once, so that words from the exchange's view do not linger in the public one.
  return (
    <p className="visually-hidden" aria-live="polite" aria-atomic="true">
      {spoken === text && spoken}
    </p>
  );
}
