import type {
  BookReport,
  EventReport,
  LevelReport,
  QuoteReport,
  ScenarioReport,
  StepReport,
} from '../timeline/reports/report.ts';

function eventLine({ number, sentence, rule, standing, citation }: EventReport, width: number): string {
  const source = [rule, standing, citation].filter((part) => part !== null).join(', ');
  return `${String(number).padStart(width)}  ${sentence} [${source}]`;
}

function queueText({ price, orders }: LevelReport): string {
  const places = orders.map(({ name, size, shown, rangeEnd }) => {
    const notes = [
      shown === null ? 'hidden' : shown !== price && `shown ${shown}`,
      rangeEnd && `range ${rangeEnd}`,
    ];
    const given = notes.filter(Boolean).join(', ');
    return given ? `${name} ${size} (${given})` : `${name} ${size}`;
  });
  return places.join(', ');
}

function quoteText(side: QuoteReport): string {
  return side ? `${side.price} (${side.size}${side.hidden > 0 ? `, ${side.hidden} hidden` : ''})` : '-';
}

function bookLines({ time, nbbo, bids, asks, held, inFlight, quotes }: BookReport): string[] {
  const width = [...bids, ...asks].reduce((widest, { price }) => Math.max(widest, price.length), 0);
  const row = (side: string, level: LevelReport): string =>
    `  ${side}  ${level.price.padStart(width)}  ${queueText(level)}`;
  return [
    `Book at ${time}, NBBO ${nbbo.bid ?? '-'} x ${nbbo.ask ?? '-'}`,
    ...asks.toReversed().map((level) => row('sell', level)),
    ...bids.map((level) => row('buy ', level)),
    ...(bids.length + asks.length === 0 ? ['  No orders rest.'] : []),
    ...held.map(({ name, side, size }) => `  held  ${name}: ${side} ${size}`),
    ...inFlight.map(
      ({ name, side, size, price, venue }) =>
        `  in flight  ${name}: ${side} ${size} @ ${price} to ${venue ?? 'this book'}`,
    ),
    ...quotes.map(({ venue, bid, ask }) => `  away  ${venue} ${quoteText(bid)} x ${quoteText(ask)}`),
  ];
}

function stepLines({ kind, text, choices, challenge }: StepReport, width: number): string[] {
  const reason = (because: string | null): string => (because === null ? '' : ` Because: ${because}`);
  const lines = [
    `${kind}: ${text}`,
    ...choices.map(({ text, right, because }) => `  ${right ? 'right' : 'wrong'}: ${text}${reason(because)}`),
  ];
  if (!challenge) return lines;
  return [
    ...lines,
    ...challenge.hints.map((hint) => `  hint: ${hint}`),
    ...challenge.solution.map((line) => `  solution: ${line}`),
    ...challenge.events.map((event) => eventLine(event, width + 2)),
    ...challenge.goals.map(
      ({ text, met, happened }) => `  goal ${met ? 'met' : 'missed'}: ${text} ${happened}`,
    ),
    ...(challenge.because === null ? [] : [`  because: ${challenge.because}`]),
  ];
}

/** A scenario's report as people read it. `count` is how many events it has. */
export function* reportLines(report: ScenarioReport, count: number): Generator<string> {
  const width = String(count).length + 2;
  const events = report.events[Symbol.iterator]();
  let told = 0;
  function* tellUpTo(end: number): Generator<string> {
    for (let next; told < end && !(next = events.next()).done; told++) yield eventLine(next.value, width);
  }

  yield `${report.title ?? 'Scenario'} (rules ${report.rules})`;
  yield '';
  let last: StepReport | undefined;
  for (const step of report.steps ?? []) {
    yield* tellUpTo(step.after);
    if (last || told > 0) yield '';
    yield* stepLines((last = step), width);
  }
  yield* tellUpTo(Infinity);
  if (last || told > 0) yield '';
  // A challenge's events leave the market as it was.
  if (last?.challenge) yield 'Without the challenge:';
  yield* bookLines(report.book);
}
