import { formatTime, inMarketHours, type Micros } from '../../engine/clock.ts';
import type { ClockMoved, Quoted, SettingChanged } from '../../engine/events.ts';
import { formatPrice, type Price } from '../../engine/price.ts';
import { SIDES } from '../../engine/side.ts';
import type { Scene } from '../scene.ts';
import { count, duration, sentences, SIDE_WORDS } from '../words.ts';
import { said, type Said, type Teller } from './telling.ts';

/** `10.98 × 11.05`, or the side that there is. */
function sides(bid: Price | null, offer: Price | null): string {
  const prices = [bid, offer].flatMap((price) => (price === null ? [] : formatPrice(price))).join(' × ');
  return bid !== null && offer !== null
    ? prices
    : `only ${bid === null ? 'an offer' : 'a bid'}, at ${prices}`;
}

function nbboNote({ nbbo, before }: Scene): string {
  const { buy, sell } = nbbo;
  const same = SIDES.every((side) => nbbo[side] === before.nbbo[side]);
  if (buy === null && sell === null) return 'There is no NBBO.';
  if (buy === null || sell === null) return `The NBBO ${same ? 'still' : 'now'} has ${sides(buy, sell)}.`;
  const state = buy < sell ? '' : buy === sell ? 'locked at ' : 'crossed at ';
  return `The NBBO ${same ? 'stays' : 'is now'} ${state}${sides(buy, sell)}.`;
}

function quoteChange({ quote, previous }: Quoted): Said {
  // The unnamed venue is called AWAY, which does not read aloud as a name.
  const venue = quote.venue === 'AWAY' ? 'The away market' : quote.venue;
  const whole = sides(quote.buy?.price ?? null, quote.sell?.price ?? null);
  if (!quote.buy && !quote.sell)
    return said(`${venue} has no quote`, `${venue} now has no bid and no offer.`);
  const moved = SIDES.filter((side) => quote[side]?.price !== previous?.[side]?.price);
  const resized = SIDES.filter((side) => quote[side]?.size !== previous?.[side]?.size);
  const [side, other] = moved.length > 0 ? moved : resized;
  if (!previous || !side || other) return said(`${venue} quotes`, `${venue} quotes ${whole}.`);
  const [from, to, words] = [previous[side], quote[side], SIDE_WORDS[side]];
  if (!to) return said(`${venue}'s ${words.quote} is gone`, `${venue} no longer has ${words.aQuote}.`);
  const at = formatPrice(to.price);
  if (!from) return said(`${venue} adds ${words.aQuote}`, `${venue} adds ${words.aQuote} at ${at}.`);
  if (from.price === to.price) {
    return said(
      `${venue}'s size changes`,
      `${venue}'s ${words.quote} at ${at} is now for ${count(to.size)}.`,
    );
  }
  const change = `${venue} ${to.price > from.price ? 'raises' : 'lowers'} its ${words.quote}`;
  return said(change, `${change} from ${formatPrice(from.price)} to ${at}.`);
}

export const tellQuote: Teller<Quoted> = (lead, scene) => {
  const { headline, sentence } = quoteChange(lead);
  return said(headline, `${sentence} ${nbboNote(scene)}`);
};

function tellStart(from: Micros, time: Micros): Said {
  const at = formatTime(time);
  return said(
    'The market starts',
    sentences(
      time === from ? `The market starts at ${at}.` : `The clock is set to ${at}, when this market starts.`,
      inMarketHours(time)
        ? 'You can send an order at any moment.'
        : 'That is outside market hours, 09:30 to 16:00, so pegs are refused.',
    ),
  );
}

export const tellClock: Teller<ClockMoved> = ({ from, time, starts }) =>
  starts
    ? tellStart(from, time)
    : said('Time passes', `The clock moves on ${duration(time - from)}, to ${formatTime(time)}.`);

const SETTINGS: Readonly<Record<SettingChanged['setting'], (length: number) => Said>> = {
  latency: (length) =>
    length === 0
      ? said('IOCs land at once', 'From now on, a generated IOC lands at once.')
      : said(
          `IOCs take ${duration(length)} to land`,
          `From now on, a generated IOC is in flight for ${duration(length)}, and other orders can get there first.`,
        ),
  hold: (length) =>
    said(
      `Holds last ${duration(length)}`,
      `From now on, a peg with no price is held for up to ${duration(length)}.`,
    ),
};

export const tellSetting: Teller<SettingChanged> = (lead) => SETTINGS[lead.setting](lead.duration);
