import { groups, max, sum } from 'd3-array';
import type { Price } from '../../../engine/price.ts';
import type { Side } from '../../../engine/side.ts';
import type { BookView } from '../../../timeline/snapshot.ts';
import type { Axis } from './frame.ts';
import { clamp, GAP, laneWidth, xAt, type Box, type Geometry } from './geometry.ts';
import { pillSlots } from './pills.ts';
import { packRow, wrapRow, type Face, type Slot, type Unlisted } from './queue.ts';
import { laneOf, orderKey, type Token } from './token.ts';

/** A token in its place. */
export interface Piece extends Token, Box {
  readonly face: Face;
  readonly opacity: number;
  /** Set while it splits off its order, or merges with it. */
  readonly scale?: number;
}

/** A level that has been opened; with no price, the tray. */
export interface OpenLevel {
  readonly side: Side;
  readonly price: Price | null;
}

export interface Arrangement {
  readonly geometry: Geometry;
  /** Orders and venues that must not vanish into a count, the most important first. */
  readonly pinned: readonly string[];
  readonly open: OpenLevel | null;
}

export const TRAY_LABEL_WIDTH = 128;
/** The tray's right end is kept for the switch to the table. */
const TRAY_SWITCH_WIDTH = 76;
const NONE: Unlisted = { count: 0, size: 0 };

function rowSlots(row: readonly Token[], book: BookView, { geometry, pinned, open }: Arrangement): Slot[] {
  const [side, { price }] = [laneOf(row[0] as Token), row[0] as Token];
  const lane = laneWidth(geometry);
  const quotes = row.filter((token) => token.look === 'quote');
  const chips = [
    ...row.filter((token) => token.inLine),
    ...row.filter((token) => !token.inLine && token.look !== 'quote' && token.venue === undefined),
    ...row.filter((token) => token.venue !== undefined).reverse(),
  ];
  const level = book.levels[side].find((candidate) => candidate.price === price);
  const unlisted = level && {
    count: level.count - sum(level.parts, (part) => 1 + (part.skipped?.count ?? 0)),
    size: level.size - sum(level.parts, (part) => part.size + (part.skipped?.size ?? 0)),
  };
  const beside = (venues: readonly Token[]): { pills: Slot[]; room: number; packed: Slot[] } => {
    const pills = pillSlots(venues, lane, chips.length === 0 ? 0.9 : 0.52, pinned);
    const room = (pills.at(-1)?.offset ?? lane + GAP) - GAP;
    return { pills, room, packed: packRow(chips, room, pinned, unlisted ?? NONE) };
  };
  const named = beside(quotes);
  // In a market, pills give up their names before chips that are in question, or all of them, go into a count.
  const seen = new Set(named.packed.map(({ token }) => token));
  const squeezed =
    chips.some((chip) => !seen.has(chip) && pinned.includes(chip.name)) ||
    !chips.some((chip) => seen.has(chip));
  const { pills, room, packed } =
    geometry.slim && chips.length > 0 && squeezed
      ? beside(quotes.map((quote) => ({ ...quote, slim: 'quiet' })))
      : named;
  const opened =
    open?.side === side && open.price === price && packed.some((slot) => slot.token.look === 'crowd');
  return [...(opened ? wrapRow(chips, room, unlisted ?? NONE) : packed), ...pills];
}

/** How many rows the opened level needs. */
export function openLines(tokens: readonly Token[], book: BookView, arrangement: Arrangement): number {
  const { open } = arrangement;
  const row = tokens.filter((token) => laneOf(token) === open?.side && token.price === open.price);
  if (row.length === 0 || open?.price === null) return 1;
  return 1 + (max(rowSlots(row, book, arrangement), (slot) => slot.line) ?? 0);
}

function trayPieces(tokens: readonly Token[], { geometry, pinned, open }: Arrangement): Piece[] {
  const room = geometry.width - TRAY_LABEL_WIDTH - TRAY_SWITCH_WIDTH;
  const packed = packRow(tokens, room, pinned, NONE);
  const opened = open?.price === null && packed.some((slot) => slot.token.look === 'crowd');
  const slots = opened ? wrapRow(tokens, room, NONE) : packed;
  const lastLine = slots.at(-1)?.line ?? 0;
  return slots.map(({ token, face, offset, line }) => ({
    ...token,
    face,
    x: TRAY_LABEL_WIDTH + offset + face.width / 2,
    y: geometry.height - geometry.trayHeight / 2 - (lastLine - line) * geometry.rowHeight,
    width: face.width,
    height: geometry.chipHeight,
    opacity: 1,
  }));
}

/** Gives every token a place. What is out of line slides out to its order's column, where its band is, and a routed IOC out to the pills. */
export function piecesOf(
  tokens: readonly Token[],
  book: BookView,
  axis: Axis,
  arrangement: Arrangement,
): Piece[] {
  const { geometry } = arrangement;
  const onLadder = tokens.filter((token) => token.price !== null);
  const rows = groups(onLadder, (token) => `${laneOf(token)} ${token.price}`).map(([, row]) =>
    rowSlots(row, book, arrangement),
  );
  const columns = new Map(
    rows
      .flat()
      .map(({ token, offset, face }) => [
        token.main ? orderKey(token.name) : token.key,
        offset + face.width / 2,
      ]),
  );
  const pieces = rows.flatMap((slots) => {
    let wall = laneWidth(geometry) + GAP;
    const placed = slots.toSorted((a, b) => b.offset - a.offset);
    const offsets = new Map<Slot, number>();
    for (const slot of placed) {
      const { token, face } = slot;
      const slides = !token.inLine && token.look !== 'quote' && slots.every(({ line }) => line === 0);
      const column = token.venue === undefined ? (columns.get(orderKey(token.name)) ?? 0) : Infinity;
      const wanted = slides ? column - face.width / 2 : 0;
      wall = clamp(wanted, slot.offset, wall - GAP - face.width);
      offsets.set(slot, wall);
    }
    return slots.map((slot): Piece => {
      const { token, face, line } = slot;
      return {
        ...token,
        face,
        x: xAt(geometry, laneOf(token), (offsets.get(slot) ?? 0) + face.width / 2),
        y: axis.y(token.price as Price) + line * geometry.rowHeight,
        width: face.width,
        height: geometry.chipHeight,
        opacity: 1,
      };
    });
  });
  const inTray = tokens.filter((token) => token.price === null);
  return [...pieces, ...trayPieces(inTray, arrangement)];
}
