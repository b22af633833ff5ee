import { useEffect, useState, type ReactElement } from 'react';
import { IS_SINGLE_FILE } from './register.ts';

function useIsKept(): boolean {
  const [kept, setKept] = useState(false);
  useEffect(() => {
    if (!IS_SINGLE_FILE && 'serviceWorker' in navigator)
      void navigator.serviceWorker.ready.then(() => setKept(true));
  }, []);
  return kept;
}

/** How to use Glassbook with no network. */
export function OfflineUse(): ReactElement {
  const kept = useIsKept();
  return (
    <>
      <h3>With no network</h3>
      {IS_SINGLE_FILE ? (
        <p>This is the offline file. It holds the whole product: copy it to any computer and open it.</p>
      ) : (
        <p>
          {kept && 'This browser has kept Glassbook, so this address now opens with no network. '}
          <a href="./glassbook-offline.html" download>
            Download the offline file
          </a>{' '}
          to carry the whole product, lessons included, as one page that opens from a disk.
        </p>
      )}
    </>
  );
}
