import type { RecordedEvent } from './events.ts';
import type { Recording, RecordingName } from './recording.ts';
import { orderFlow, quoteFlow } from './sample-flow.ts';
import { EventStore } from './store.ts';
import { FORMAT_NAMES, type Format } from './summary.ts';

export const SAMPLE_NAMES = {
  quotes: { file: 'generated-quotes.csv', symbol: 'DEMO' },
  lobster: { file: 'generated-messages.csv', book: 'generated-orderbook.csv' },
  itch: { file: 'generated-orders.itch', symbol: 'DEMO' },
} as const satisfies Record<Format, RecordingName>;

/** Each sample's events by symbol, the usual symbol first. */
export const SAMPLE_EVENTS = {
  quotes: { DEMO: () => quoteFlow(1, 25) },
  lobster: { DEMO: () => orderFlow('lobster', 2, 18) },
  itch: { DEMO: () => orderFlow('itch', 3, 42), TRIAL: () => orderFlow('itch', 4, 11, 2000) },
} satisfies Record<Format, Record<string, () => RecordedEvent[]>>;

function eventsFor({ file, book, symbol = 'DEMO' }: RecordingName): [Format, () => RecordedEvent[]] | null {
  for (const format of Object.keys(SAMPLE_NAMES) as Format[]) {
    const name: RecordingName = SAMPLE_NAMES[format];
    if (file.toLowerCase() !== name.file || (book !== undefined && book.toLowerCase() !== name.book))
      continue;
    const found = Object.entries(SAMPLE_EVENTS[format]).find(([each]) => each === symbol.toUpperCase());
    if (found) return [format, found[1]];
  }
  return null;
}

export function isSample(name: RecordingName): boolean {
  return eventsFor(name) !== null;
}

/** What reading the sample's files gives, made without them so that a scenario opens with no reader loaded. */
export function sampleRecording(name: RecordingName): Recording | null {
  const found = eventsFor(name);
  if (!found) return null;
  const [format, events] = found;
  const store = new EventStore();
  store.label = `${name.symbol?.toUpperCase() ?? 'DEMO'}, generated ${FORMAT_NAMES[format]} sample`;
  for (const event of events()) store.add(event);
  return store;
}
