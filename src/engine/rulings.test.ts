import { describe, expect, it } from 'vitest';
import { readBook } from '../scenario/reading/read.ts';
import { Engine } from './engine.ts';

/** Plays lines written for a buyer around 10.00, or their mirror image. */
function play(lines, mirrored) {
  const flip = (text) =>
    text
      .replace(/\b(buy|sell)\b/g, (side) => (side === 'buy' ? 'sell' : 'buy'))
      .replace(/\b(9|10)\.\d\d\b/g, (price) => (20 - Number(price)).toFixed(2))
      .replace(/quote (\S+) x (\S+)/g, 'quote $2 x $1');
  const text = `quote 9.90 x 10.10; ${lines}`.replaceAll('; ', '\n');
  const { scenarios, problems } = readBook(mirrored ? flip(text) : text);
  expect(problems).toEqual([]);
  const engine = new Engine(scenarios[0].settings);
  const commands = scenarios[0].statements.filter(({ kind }) => kind === 'command');
  return { engine, events: commands.map(({ command }) => engine.apply(command)).at(-1) };
}

const RANGE = 'A: buy 500 @ 10.00 discretion 10.03';

// The last command's events, each with its rule and the first letter of its standing.
const EVENTS = {
  'A: buy 100 @ 10.00': 'accepted TYPE-1 p, posted TYPE-1 p',
  'A: buy 100 @ 10.12 hidden': 'accepted TYPE-3 m, posted TYPE-3 m',
  'A: buy 100 @ 10.00 ioc': 'accepted TYPE-1 p, cancelled MATCH-4 p',
  'S: sell 100 @ 10.00; A: buy 100 @ 10.00': 'accepted TYPE-1 p, trade MATCH-1 p',
  'S: sell 100 @ 10.00; T: sell 100 @ 10.02; A: buy 200 @ 10.02':
    'accepted TYPE-1 p, trade MATCH-1 m, trade MATCH-1 p',
  'S: sell 200 @ 10.00 show 100; A: buy 200 @ 10.00': 'accepted TYPE-1 p, trade MATCH-1 p, trade RES-1 p',
  'S: sell 200 @ 10.00 show 100; A: buy 200 @ 10.01': 'accepted TYPE-1 p, trade MATCH-1 m, trade MATCH-1 m',
  'S: sell 200 @ 9.95 hidden min 200; B: buy 100 @ 9.97; A: buy 200 @ 9.92 discretion 10.00':
    'accepted DISC-2 f, posted DISC-2 f, ioc-generated DISC-3 f, trade MATCH-3 m',
  'S: sell 100 peg midpoint; A: buy 100 @ 10.02': 'accepted TYPE-1 p, trade PEG-1 f',
  'S: sell 100 @ 10.01 peg midpoint; A: buy 100 @ 10.02': 'accepted TYPE-1 p, trade MATCH-1 m',
  'A: buy 100 peg midpoint passive 0.01': 'rejected TYPE-8 f',
  'A: buy 0 @ 10.00 discretion 10.03 via ouch': 'rejected MKT-1 p',
  'A: buy 100 peg midpoint; quote 9.92 x 10.10':
    'quote MKT-2 m, lifted PEG-4 f, entered PEG-4 f, posted PEG-4 f',
  'A: buy 100 peg midpoint; quote - x 10.10': 'quote MKT-2 m, lifted PEG-4 f, held PEG-6 f',
  'A: buy 100 peg midpoint via ouch; quote 10.11 x 10.10': 'quote MKT-2 m, lifted PEG-4 f, cancelled PEG-8 p',
  'A: buy 100 peg midpoint via ouch; quote - x 10.10': 'quote MKT-2 m, lifted PEG-4 f, cancelled PEG-8 m',
  [`${RANGE}; S: sell 200 @ 10.03`]:
    'accepted TYPE-1 p, posted TYPE-1 p, ioc-generated DISC-3 f, trade DISC-3 f',
  [`quote 9.90 x 10.02; ${RANGE}; S: sell 200 @ 10.03`]:
    'accepted TYPE-1 p, posted TYPE-1 p, blocked DISC-4 f',
  [`latency 1ms; ${RANGE}; S: sell 200 @ 10.03; modify S size 50; wait 1ms`]:
    'clock MKT-4 m, trade DISC-3 f, ioc-returned DISC-7 f, lifted DISC-5 f, entered DISC-5 f, posted DISC-5 f',
  'A: buy 100 @ 10.00 hidden trade-now; P: sell 100 @ 10.00 post-only':
    'accepted TYPE-5 p, blocked TYPE-5 p, posted TYPE-5 p, trade-now NOW-1 f, trade NOW-1 f',
  'S: sell 100 @ 10.00; A: buy 200 @ 10.00 hidden trade-now min 200; T: sell 100 @ 10.01; modify A size 100':
    'modified MATCH-5 p, trade-now NOW-2 f, trade NOW-2 f',
};

// Why A has not traded.
const REASONS = {
  'A: buy 100 @ 10.00; S: sell 100 @ 10.01': 'out-of-reach MATCH-1',
  [`quote 9.90 x 10.02; ${RANGE}; S: sell 200 @ 10.03`]: 'trade-through DISC-4, not-routing MKT-2',
  [`latency 1ms; ${RANGE}; S: sell 500 @ 10.03`]: 'in-flight DISC-7',
  'latency 1ms; S: sell 500 @ 10.02 discretion 9.99; B: buy 100 @ 10.00; A: buy 100 @ 9.95 discretion 10.02':
    'contra-in-flight DISC-7',
  'quote - x 10.10; A: buy 100 peg primary': 'held PEG-6',
  'S: sell 100 @ 10.00; A: buy 200 @ 10.00 hidden min 200': 'own-minimum MIN-1',
  'S: sell 200 @ 10.00 hidden min 200; A: buy 100 @ 10.00 hidden': 'contra-minimum MIN-2',
  'A: buy 100 @ 10.00 hidden; P: sell 100 @ 10.00 post-only': 'resting-lock NOW-1',
  'S: sell 100 @ 10.00 hidden; A: buy 100 @ 10.05 midpoint-post-only': 'post-only TYPE-6',
  'S: sell 100 @ 10.00; A: buy 100 @ 10.00 post-only': 'post-only TYPE-5',
};

describe.each([
  ['a buyer', false],
  ['a seller', true],
])('for %s', (_, mirrored) => {
  it.each(Object.entries(EVENTS))('names the rule and standing of each event: %s', (lines, expected) => {
    const { events } = play(lines, mirrored);
    expect(events.map(({ kind, rule, standing }) => `${kind} ${rule} ${standing[0]}`).join(', ')).toBe(
      expected,
    );
  });

  it.each(Object.entries(REASONS))('says why it has not traded: %s', (lines, expected) => {
    const reasons = play(lines, mirrored).engine.whyNot('A');
    expect(reasons.map((reason) => `${(reason.obstacle ?? reason).kind} ${reason.rule}`).join(', ')).toBe(
      expected,
    );
  });
});
