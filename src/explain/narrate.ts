import type { EngineEvent } from '../engine/events.ts';
import { cited } from './citations.ts';
import type { Narration } from './narration.ts';
import type { Scene } from './scene.ts';
import { tellCancelled, tellIgnored, tellModified, tellRefreshed } from './sentences/changes.ts';
import { tellIocGenerated, tellIocReturned, tellRangeMoved } from './sentences/discretion.ts';
import { tellAccepted, tellEntered, tellLifted, tellRejected } from './sentences/entry.ts';
import { tellClock, tellQuote, tellSetting } from './sentences/market.ts';
import { tellBlocked } from './sentences/obstacles.ts';
import { tellCollarSet, tellHeld, tellRepriced } from './sentences/pegs.ts';
import { tellPosted } from './sentences/posting.ts';
import { tellPublic } from './sentences/public.ts';
import { tellLapsed, tellPrinted, tellRecorded } from './sentences/recorded.ts';
import type { Teller } from './sentences/telling.ts';
import { tellTrade, tellTradeNow } from './sentences/trades.ts';

const TELLERS: { readonly [Kind in EngineEvent['kind']]: Teller<Extract<EngineEvent, { kind: Kind }>> } = {
  accepted: tellAccepted,
  rejected: tellRejected,
  lifted: tellLifted,
  entered: tellEntered,
  posted: tellPosted,
  trade: tellTrade,
  blocked: tellBlocked,
  'ioc-generated': tellIocGenerated,
  'ioc-returned': tellIocReturned,
  'trade-now': tellTradeNow,
  held: tellHeld,
  cancelled: tellCancelled,
  modified: tellModified,
  repriced: tellRepriced,
  'range-moved': tellRangeMoved,
  'collar-set': tellCollarSet,
  refreshed: tellRefreshed,
  ignored: tellIgnored,
  print: tellPrinted,
  lapsed: tellLapsed,
  quote: tellQuote,
  clock: tellClock,
  setting: tellSetting,
};

/** What is said of the beat made of `events`, which is about `lead` and leaves the market as `scene`. */
export function narrate(lead: EngineEvent, events: readonly EngineEvent[], scene: Scene): Narration {
  const { headline, sentence } =
    tellRecorded(lead, scene, events) ?? (TELLERS[lead.kind] as Teller<EngineEvent>)(lead, scene, events);
  return { headline, ...cited(sentence, lead, scene.settings.venue) };
}

/** What the market could see of the same beat; null if nothing. */
export function narratePublic(
  lead: EngineEvent,
  events: readonly EngineEvent[],
  scene: Scene,
): string | null {
  return tellPublic(lead, events, scene);
}
