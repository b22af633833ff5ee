import { create } from 'zustand';
import type { OrderType, PegKind, Protocol, RoutingStrategy } from '../../engine/commands.ts';
import { formatPrice, roundPassively, type Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';

export interface PegDraft {
  readonly to: PegKind;
  readonly offset: 'none' | 'passive' | 'aggressive';
  readonly amount: string;
}

/** No port's name can be this. */
export const NEW_PORT = '+';

/** The ticket as it stands, with its fields as typed. A null price follows the market until one is typed. */
export interface Draft {
  readonly name: string;
  readonly side: Side;
  readonly size: string;
  readonly limit: string | null;
  readonly type: OrderType;
  readonly peg: PegDraft | null;
  readonly discretion: 'off' | 'fixed' | 'pegged';
  readonly rangeEnd: string | null;
  readonly rangePeg: PegDraft;
  readonly cap: string;
  readonly minimum: 'off' | 'together' | 'each';
  readonly minimumSize: string;
  readonly route: RoutingStrategy | 'off';
  readonly reserve: boolean;
  readonly show: string;
  readonly tradeNow: boolean;
  readonly ioc: boolean;
  readonly iso: boolean;
  readonly protocol: Protocol;
  /** A port's name, `NEW_PORT`, or '' for none. */
  readonly port: string;
}

export const PLAIN_PEG: PegDraft = { to: 'primary', offset: 'none', amount: '0.01' };

export const BLANK: Draft = {
  name: '',
  side: 'buy',
  size: '100',
  limit: null,
  type: 'price-to-comply',
  peg: null,
  discretion: 'off',
  rangeEnd: null,
  rangePeg: { ...PLAIN_PEG, to: 'midpoint' },
  cap: '',
  minimum: 'off',
  minimumSize: '100',
  route: 'off',
  reserve: false,
  show: '100',
  tradeNow: false,
  ioc: false,
  iso: false,
  protocol: 'rash',
  port: '',
};

export const useDraft = create<Draft>(() => BLANK);

export function edit(change: Partial<Draft>): void {
  useDraft.setState(change);
}

/** A range end or cap typed for one side would lie the wrong way for the other. */
export function pickSide(side: Side): void {
  if (side !== useDraft.getState().side) edit({ side, rangeEnd: null, cap: '' });
}

/** A click on the ladder. A half-cent row gives the nearest price that an order may have. */
export function pickPrice(side: Side, price: Price): void {
  pickSide(side);
  edit({ limit: formatPrice(roundPassively(side, price)) });
}

/** The next order starts plain, so that it does not carry the last one's attributes unnoticed. */
export function startNextOrder(): void {
  const { side, size } = useDraft.getState();
  edit({ ...BLANK, side, size });
}
