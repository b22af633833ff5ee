import { sum } from 'd3-array';
import { GAP } from './geometry.ts';
import { formatShares, shorten, textWidth } from './text.ts';
import { laneOf, type Token } from './token.ts';

/** Everything on one line; the tags under the name and size; the size under the name; or, in a running market, one small line. */
export type Density = 'wide' | 'snug' | 'narrow' | 'slim';

export const FONT = { wide: 17, snug: 15, narrow: 12, slim: 12.5, tag: 10 } as const;

/** A token's words, and the room that they need. */
export interface Face {
  readonly density: Density;
  readonly title: string;
  readonly amount: string;
  readonly tagLine: string;
  readonly width: number;
}

/** Tags go first when room is short. `slim` is the last resort, a name alone. */
export function slimFace(token: Token, wanted: Density): Face {
  const { look, slim, size, tags, venue } = token;
  const name = shorten(token.name, wanted === 'slim' && slim === 'own' ? 7 : 10);
  const isIoc = look === 'ioc' || look === 'ioc-ghost';
  const title = slim === 'quiet' && look !== 'crowd' ? '' : isIoc ? `${name}’s IOC` : name;
  const amount = (size === 0 || wanted === 'slim') && title !== '' ? '' : formatShares(size);
  const tagged = slim !== 'quiet' && (wanted === 'wide' || venue !== undefined || look === 'held');
  const tagLine = tagged ? tags.slice(0, 2).join(' · ') : '';
  const words = textWidth(`${title} ${amount}`.trim(), FONT.slim);
  const width = Math.max(38, words + (tagLine ? textWidth(tagLine, FONT.tag) + 6 : 0) + 12);
  return { density: 'slim', title, amount, tagLine, width };
}

function faceOf(token: Token, wanted: Density): Face {
  if (token.slim || wanted === 'slim') return slimFace(token, wanted);
  const density =
    wanted === 'wide' &&
    token.look !== 'held' &&
    (token.venue !== undefined || token.tags.join(' ').length > 7)
      ? 'snug'
      : wanted;
  const name = shorten(token.name, { wide: 9, snug: 7, narrow: 5 }[density]);
  const title = token.look === 'ioc' || token.look === 'ioc-ghost' ? `${name}’s IOC` : name;
  const empty = token.size === 0 && (token.look === 'lifted' || token.tags[0] === 'FILLED' || token.inLine);
  const amount = empty ? '' : formatShares(token.size);
  if (density === 'narrow') {
    // With no room for tags, a routed IOC is known by its venue.
    const top = token.venue === undefined ? title : `to ${shorten(token.venue, 5)}`;
    const foot = token.venue !== undefined && token.tags.includes('ISO') ? `${amount} ISO` : amount;
    const width = Math.max(36, textWidth(top, FONT.narrow) + 10, textWidth(foot, FONT.narrow) + 10);
    return { density, title: top, amount: foot, tagLine: '', width };
  }
  const tagLine = token.tags.slice(0, 3).join(' · ');
  const [words, tags] = [textWidth(`${title} ${amount}`, FONT[density]), textWidth(tagLine, FONT.tag)];
  const width =
    density === 'wide' ? Math.max(72, words + (tags && tags + 6) + 18) : Math.max(words, tags) + 14;
  return { density, title, amount, tagLine, width };
}

export interface Slot {
  readonly token: Token;
  readonly face: Face;
  /** From the start of the lane to the slot's near edge. */
  readonly offset: number;
  readonly line: number;
}

/** A gap sets apart whatever is not in line from the queue. */
const APART = 10;

function inSequence(tokens: readonly Token[], density: Density, wrapAt = Infinity): Slot[] {
  let [offset, line] = [0, 0];
  return tokens.map((token, index) => {
    const face = token.look === 'crowd' ? crowdFace(token, density) : faceOf(token, density);
    if (tokens[index - 1]?.inLine && !token.inLine) offset += APART;
    if (offset > 0 && offset + face.width > wrapAt) [offset, line] = [0, line + 1];
    const slot = { token, face, offset, line };
    offset += face.width + GAP;
    return slot;
  });
}

function crowdFace({ name, size, tags, slim }: Token, density: Density): Face {
  const amount = tags[0] ?? formatShares(size);
  if (slim) {
    const after = density === 'slim' ? '' : (tags[0] ?? `(${amount})`);
    const width = Math.max(24, textWidth(`${name} ${after}`.trim(), FONT.slim) + 4);
    return { density: 'slim', title: name, amount: after, tagLine: '', width };
  }
  const width = Math.max(36, textWidth(name, FONT.narrow) + 10, textWidth(amount, FONT.narrow) + 10);
  return { density: 'narrow', title: name, amount, tagLine: '', width };
}

/** What a snapshot leaves off the end of a very long queue. */
export interface Unlisted {
  readonly count: number;
  readonly size: number;
}

function crowdOf(
  like: Token,
  place: string,
  own: Pick<Token, 'name' | 'size' | 'count' | 'description' | 'routed' | 'slim'>,
): Token {
  const side = laneOf(like);
  const key = `crowd ${side} ${like.price} ${place}`;
  return {
    ...like,
    ...own,
    key,
    side,
    look: 'crowd',
    tags: [],
    main: false,
    countdown: undefined,
    venue: undefined,
    partOf: undefined,
    skipped: undefined,
  };
}

/** Replaces each run of tokens that are not kept with a count, so that a kept one still stands in its true place. */
function collapsed(tokens: readonly Token[], kept: ReadonlySet<Token>, unlisted: Unlisted): Token[] {
  const result: Token[] = [];
  let run: Token[] = [];
  const endRun = (like: Token, place: string, extra: Unlisted): void => {
    // What has just finished is no longer there to be counted.
    run = run.filter(({ look }) => look !== 'ghost' && look !== 'ioc-ghost');
    // Routed IOCs only wait in this lane, and their shares are not its orders' shares.
    const orders = run.filter((token) => token.venue === undefined);
    const routed = orders.length + extra.count === 0;
    const [count, size] = [
      sum(run, (token) => 1 + (token.skipped?.count ?? 0)) + extra.count,
      sum(routed ? run : orders, (token) => token.size + (token.skipped?.size ?? 0)) + extra.size,
    ];
    const description = `+${count} more${routed ? ' routed' : ''}, ${formatShares(size)} shares`;
    // A count that has had to take in an order of the user's is marked as theirs.
    const slim = like.slim && (run.some((token) => token.slim === 'own') ? 'own' : 'quiet');
    const own = { name: `+${count}`, size, count, description, routed, slim } as const;
    if (count > 0) result.push(crowdOf(run[0] ?? like, place, own));
    run = [];
  };
  for (const [index, token] of tokens.entries()) {
    if (kept.has(token)) {
      endRun(token, token.key, token.skipped ?? { count: 0, size: 0 });
      result.push(token);
    } else run.push(token);
    if (index === tokens.length - 1) endRun(token, 'last', unlisted);
  }
  return result;
}

/** Fits a row in `room`: tighter chips first, then counts. `pinned` names, the most important first, stay in sight. */
export function packRow(
  tokens: readonly Token[],
  room: number,
  pinned: readonly string[],
  unlisted: Unlisted,
): Slot[] {
  const fit = (slots: readonly Slot[]): boolean =>
    slots.every((slot) => slot.offset + slot.face.width <= room);
  const most = Math.ceil(room / 36);
  if (unlisted.count === 0 && tokens.length <= most && !tokens.some((token) => token.skipped)) {
    for (const density of ['wide', 'snug', 'narrow'] as const) {
      const slots = inSequence(tokens, density);
      if (fit(slots)) return slots;
    }
  }
  const wanted = pinned.flatMap((name) => tokens.filter((token) => token.name === name)).slice(0, most);
  const kept = new Set<Token>();
  const yours = wanted.filter((token) => token.slim === 'own');
  const vital = new Set(yours.length > 0 ? yours : wanted.filter((token) => token.slim).slice(0, 1));
  const cramped = vital.size > 0 && !fit(inSequence(collapsed(tokens, vital, unlisted), 'narrow'));
  const packed = (): Slot[] => inSequence(collapsed(tokens, kept, unlisted), cramped ? 'slim' : 'narrow');
  for (const token of wanted) if (kept.add(token) && !fit(packed())) kept.delete(token);
  for (const token of tokens) {
    if (kept.has(token) || (kept.add(token) && fit(packed()))) continue;
    kept.delete(token);
    break;
  }
  return packed();
}

/** An opened level: every chip, on as many lines as it takes, and last the button that closes it. */
export function wrapRow(tokens: readonly Token[], room: number, unlisted: Unlisted): Slot[] {
  const like = tokens.at(-1);
  if (!like) return [];
  const name = unlisted.count > 0 ? `+${unlisted.count}` : 'show';
  const description = unlisted.count > 0 ? `${name} more; show fewer` : 'show fewer';
  const closer = {
    ...crowdOf(like, 'last', {
      name,
      size: 0,
      count: unlisted.count,
      description,
      slim: like.slim && 'quiet',
    }),
    tags: ['fewer'],
  };
  const all = collapsed(tokens, new Set(tokens), { count: 0, size: 0 });
  return inSequence([...all, closer], 'narrow', room);
}
