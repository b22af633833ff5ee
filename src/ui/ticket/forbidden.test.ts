import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS, EDITIONS } from '../../engine/commands.ts';
import { SIDES } from '../../engine/side.ts';
import { BLANK, PLAIN_PEG, type Draft } from './draft.ts';
import { forbidder } from './forbidden.ts';
import { surroundingsOf } from './order.ts';

describe.each(SIDES)('choices forbidden to a %s', (side) => {
  const from = (draft: Partial<Draft>) =>
    forbidder({ ...BLANK, side, ...draft }, surroundingsOf(null), DEFAULT_SETTINGS.edition);

  it('bars a conflict from either direction', () => {
    const reason = 'A Post-Only order cannot have Discretion.';
    expect(from({ type: 'post-only' })({ discretion: 'fixed' })).toBe(reason);
    expect(from({ discretion: 'fixed' })({ type: 'post-only' })).toBe(reason);
    expect(from({ protocol: 'ouch' })({ peg: PLAIN_PEG })).toMatch(/^OUCH does not carry/);
  });

  it('is not swayed by the numbers typed', () => {
    const typed = { size: '0', limit: '11.005', rangeEnd: 'x' };
    expect(from(typed)({ discretion: 'fixed' })).toBeNull();
    expect(from(typed)({ minimum: 'each' })).toBeNull();
    expect(from({ ...typed, type: 'post-only' })({ minimum: 'each' })).toMatch(/Minimum Quantity/);
  });

  it('never bars the way back to a blank ticket', () => {
    const forbids = from({ type: 'non-displayed', protocol: 'ouch', tradeNow: true });
    expect(forbids({ type: 'price-to-display' })).toMatch(/Non-Displayed/);
    expect(forbids({ type: BLANK.type })).toBeNull();
  });

  it('does not blame a choice for a fault that is already there', () => {
    expect(from({ type: 'post-only', tradeNow: true })({ ioc: true })).toBeNull();
  });
});

describe.each(SIDES)('choices forbidden to a %s, by edition', (side) => {
  const barredIn = (draft: Partial<Draft>, change: Partial<Draft>) =>
    EDITIONS.filter((edition) =>
      forbidder({ ...BLANK, side, ...draft }, surroundingsOf(null), edition)(change),
    );

  it('follows Trade Now through the filings', () => {
    expect(barredIn({ type: 'post-only' }, { tradeNow: true })).toEqual(['2024-05']);
    expect(barredIn({ type: 'non-displayed', protocol: 'ouch' }, { tradeNow: true })).toEqual(['2021-06']);
  });

  it('bars routing and reserve alike in all of them', () => {
    expect(barredIn({ iso: true }, { route: 'direct' })).toEqual(EDITIONS);
    expect(barredIn({ type: 'non-displayed', show: 'x' }, { reserve: true })).toEqual(EDITIONS);
    expect(barredIn({ route: 'passive' }, { reserve: true })).toEqual([]);
  });
});
