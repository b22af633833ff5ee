import type { ProxyMarked } from 'comlink';
import type { Watched } from '../recovery/watched.ts';
import type { Stockroom } from './stockroom.ts';

export const REPLAY_LINE = /^[^\S\r\n]*replay[^\S\r\n].*/gim;

/** A worker that has a shelf for recordings. */
export type Stocked = Pick<Watched<{ readonly stockroom: Stockroom & ProxyMarked }>, 'remote' | 'watch'>;

/** Puts on a worker's shelf what the text's `replay` lines name. Most texts have none, and load nothing. */
export async function supplyFor(text: string, worker: Stocked, asks: boolean): Promise<void> {
  const lines = text.match(REPLAY_LINE);
  if (lines) await (await import('./supply.ts')).supply(lines, worker, asks);
}
