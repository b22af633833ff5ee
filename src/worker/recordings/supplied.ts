import type { Remote } from 'comlink';
import type { Stockroom } from './stockroom.ts';

export const REPLAY_LINE = /^[^\S\r\n]*replay[^\S\r\n].*/gim;

/** Puts on a worker's shelf what the text's `replay` lines name. Most texts have none, and load nothing. */
export async function supplyFor(text: string, stockroom: Remote<Stockroom>, asks: boolean): Promise<void> {
  const lines = text.match(REPLAY_LINE);
  if (lines) await (await import('./supply.ts')).supply(lines, stockroom, asks);
}

/** The same remote object, but a call that is given a scenario waits until its recordings are there. */
export function supplied<T extends object>(remote: T, stockroom: Remote<Stockroom>, asks: boolean): T {
  return new Proxy(remote, {
    get(_, method) {
      // Or a promise of it would take it for another promise.
      if (method === 'then') return undefined;
      const call = Reflect.get(remote, method) as (...args: unknown[]) => Promise<unknown>;
      return (...args: unknown[]) => {
        const text = args.filter((arg) => typeof arg === 'string').join('\n');
        if (text.search(REPLAY_LINE) < 0) return call(...args);
        // A dry run comes unbidden, and must not put up a dialog.
        return supplyFor(text, stockroom, asks && method !== 'dryRun').then(() => call(...args));
      };
    },
  });
}
