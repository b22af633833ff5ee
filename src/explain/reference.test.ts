import { describe, expect, it } from 'vitest';
import { EDITIONS, type OrderSpec } from '../engine/commands.ts';
import { Engine } from '../engine/engine.ts';
import { FAULTS, type Fault } from '../engine/faults.ts';
import { price } from '../engine/price.ts';
import { RULE_IDS } from '../engine/rules.ts';
import { randomCommands } from '../engine/testing/random-commands.ts';
import { describeOrder } from './describe.ts';
import { explainFault } from './faults.ts';
import { findTerms, GLOSSARY } from './glossary.ts';
import { ruleSummary } from './rulebook.ts';

const SPEC: OrderSpec = { name: 'A', side: 'sell', size: 500, type: 'price-to-comply', limit: price('11') };

describe('rule summaries', () => {
  it.each(RULE_IDS)('%s has a title and whole sentences, and names only rules that exist', (id) => {
    const { title, clauses } = ruleSummary(id);
    const text = clauses.map((clause) => clause.text).join(' ');
    expect(title).toMatch(/^[A-Z]/);
    expect(text).toMatch(/^[A-Z].{30,}[.)]$/);
    expect(RULE_IDS).toEqual(expect.arrayContaining([id, ...(text.match(/\b[A-Z]+-\d+\b/g) ?? [])]));
  });

  it('read truly under either venue, as do the glossary and the reasons for a rejection', () => {
    const faults = (Object.keys(FAULTS) as Fault[]).map((fault) => explainFault(fault, SPEC));
    expect(JSON.stringify([RULE_IDS.map(ruleSummary), GLOSSARY, faults])).not.toMatch(/PSX|Phlx|Rule \d{4}/);
  });

  it.each(EDITIONS)('have a clause of every standing that the engine cites under %s', (edition) => {
    const rulings = [...Object.values(FAULTS)].map(({ rule, standing }) => ({ rule, standing }));
    for (let seed = 1; seed <= 60; seed++) {
      const engine = new Engine({ edition, seed });
      for (const command of randomCommands(seed, 70)) rulings.push(...engine.apply(command));
      rulings.push(...engine.openOrders().flatMap((name) => engine.whyNot(name)));
    }
    const unbacked = rulings.filter(
      ({ rule, standing }) => !ruleSummary(rule).clauses.some((clause) => clause.standing === standing),
    );
    expect([...new Set(unbacked.map(({ rule, standing }) => `${rule} ${standing}`))]).toEqual([]);
  });
});

describe('the glossary', () => {
  it('links the longest term, once, and loses no text', () => {
    expect(findTerms("A's Discretionary IOC beats the IOC; a Discretionary IOC unlocks nothing.")).toEqual([
      { text: "A's ", term: null },
      { text: 'Discretionary IOC', term: 'Discretionary IOC' },
      { text: ' beats the ', term: null },
      { text: 'IOC', term: 'IOC' },
      { text: '; a Discretionary IOC unlocks nothing.', term: null },
    ]);
  });

  it('finds every form under its own term', () => {
    for (const { term, aliases } of GLOSSARY) {
      for (const text of [term, ...aliases]) expect(findTerms(text)).toEqual([{ text, term }]);
    }
  });
});

describe('orders in words', () => {
  it('describes price and attributes from the side of the order', () => {
    expect(describeOrder({ ...SPEC, discretion: { kind: 'fixed', end: price('10.97') } })).toBe(
      'Sell 500 at 11.00, discretion down to 10.97',
    );
    const peg = { to: 'primary', offset: { direction: 'passive', amount: price('0.05') } } as const;
    expect(describeOrder({ ...SPEC, peg, tradeNow: true, protocol: 'fix' })).toBe(
      'Sell 500 pegged 0.05 above the offer, limit 11.00, Trade Now, on FIX',
    );
    expect(describeOrder({ ...SPEC, side: 'buy', peg })).toBe(
      'Buy 500 pegged 0.05 below the bid, limit 11.00',
    );
  });

  it('gives every fault a reason that fits on the ticket', () => {
    for (const fault of Object.keys(FAULTS) as Fault[])
      expect(explainFault(fault, SPEC)).toMatch(/^[A-Z\d].{10,85}\.$/);
  });

  it('names the tick that a price missed', () => {
    expect(explainFault('price-off-tick', { ...SPEC, limit: '0.9999991' })).toContain('steps of 0.0001');
    expect(explainFault('price-off-tick', { ...SPEC, limit: price('1.005') })).toContain('whole cents');
  });
});
