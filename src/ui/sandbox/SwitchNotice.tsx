import { useEffect, useState, type ReactElement } from 'react';
import { EDITION_NAMES } from '../../explain/describe.ts';
import { count } from '../../explain/words.ts';
import { Button } from '../controls/Button.tsx';
import { useSessionStore } from '../session/context.tsx';

/** After a switch of edition or seed, says how many lines no longer hold, and leads to them. */
export function SwitchNotice({ onShow }: { readonly onShow: () => void }): ReactElement | null {
  const store = useSessionStore();
  const [notice, setNotice] = useState<string | null>(null);
  useEffect(() => {
    let latest = 0;
    return store.subscribe(({ snapshot: now, review }, { snapshot: was }) => {
      if (!now || !was) return;
      const { edition, seed } = now.settings;
      if (now.run === was.run && edition === was.settings.edition && seed === was.settings.seed) return;
      const own = ++latest;
      setNotice(null);
      if (now.run !== was.run) return;
      void review().then(
        ({ remarks: { length } }) => {
          if (own !== latest || length === 0) return;
          const lines = length === 1 ? '1 line does' : `${count(length)} lines do`;
          setNotice(`${lines} not hold in ${EDITION_NAMES[edition]}. Nothing was removed.`);
        },
        // The session reports its own failures.
        () => undefined,
      );
    });
  }, [store]);
  if (!notice) return null;
  return (
    <div className="switch-notice">
      <p role="status">{notice}</p>
      <Button onClick={onShow}>Show lines</Button>
      <Button variant="plain" aria-label="Dismiss" onClick={() => setNotice(null)}>
        ×
      </Button>
    </div>
  );
}
