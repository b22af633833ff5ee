import type { EngineEvent } from '../../../engine/events.ts';
import { partiesOf } from './story.ts';
import { iocKey, orderKey, partKey } from './token.ts';

/** A stretch of a beat's motion, which runs from 0 to 1. */
export type Phase = readonly [start: number, end: number];

/** Who moves when. */
export interface Script {
  /** The pieces that the beat is about. Their phase is their own, and they are drawn on top. */
  readonly stars: Readonly<Record<string, Phase>>;
  readonly others: Phase;
  /** When the stars' sizes and looks change. */
  readonly turn: number;
  /** When the explanation appears. */
  readonly told: Phase;
  readonly strike?: { readonly taker: string; readonly maker: string };
}

export function scriptOf(lead: EngineEvent | null): Script {
  const plain: Script = { stars: {}, others: [0, 0.6], turn: 0.3, told: [0.5, 0.7] };
  if (lead?.kind === 'trade') {
    const strike = partiesOf(lead);
    return { stars: { [strike.taker]: [0, 0.4] }, others: [0, 0.3], turn: 0.45, told: [0.7, 0.95], strike };
  }
  if (lead === null || !('order' in lead)) return plain;
  const [chip, ioc] = [orderKey(lead.order), iocKey(lead.order)];
  switch (lead.kind) {
    case 'ioc-generated': {
      const key = iocKey(lead.order, lead.venue === null ? null : lead.ioc);
      return { stars: { [key]: [0.12, 0.85] }, others: [0, 0.2], turn: 0.2, told: [0.8, 1] };
    }
    case 'ioc-returned':
      return {
        stars: { [lead.venue === null ? ioc : iocKey(lead.order, lead.ioc)]: [0.05, 0.8] },
        others: [0, 0.5],
        turn: 0.7,
        told: [0.75, 0.95],
      };
    case 'refreshed':
      return {
        stars: { [partKey(lead.order, lead.timestamp)]: [0.1, 0.8] },
        others: [0.2, 0.6],
        turn: 0.25,
        told: [0.75, 0.95],
      };
    case 'lifted':
      return {
        stars: { [chip]: [0, 0.45], [ioc]: [0.2, 0.5] },
        others: [0.45, 0.85],
        turn: 0.42,
        told: [0.6, 0.8],
      };
    case 'posted':
    case 'entered':
    case 'held':
      return { stars: { [chip]: [0.05, 0.75] }, others: [0, 0.5], turn: 0.52, told: [0.7, 0.9] };
    default:
      return plain;
  }
}
