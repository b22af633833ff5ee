import type { BookReport, EventReport, LevelReport, QuoteReport, ScenarioReport } from './report.ts';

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

/** A scenario's report as people read it. */
export function reportLines({ title, rules, events, book }: ScenarioReport): string[] {
  const width = String(events.length).length + 2;
  return [
    `${title ?? 'Scenario'} (rules ${rules})`,
    '',
    ...events.map((event) => eventLine(event, width)),
    '',
    ...bookLines(book),
  ];
}
