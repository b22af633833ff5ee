import type { RecordingName } from './recording.ts';
import { bookText, itchBytes, messagesText, quotesText } from './sample-files.ts';
import { SAMPLE_DEPTH } from './sample-flow.ts';
import { SAMPLE_EVENTS, SAMPLE_NAMES } from './sample-recordings.ts';
import { sourceOf, type Source } from './source.ts';
import type { Format } from './summary.ts';

/** Small files that we make by code. None holds real market data. */
export interface Sample {
  readonly format: Format;
  readonly title: string;
  readonly description: string;
  /** A `replay` line with this name opens with no file at hand. */
  readonly name: RecordingName;
  files(): { name: string; bytes: Uint8Array }[];
  sources(): Source[];
}

function sample(
  format: Format,
  title: string,
  description: string,
  contents: () => (string | Uint8Array)[],
): Sample {
  const name: RecordingName = SAMPLE_NAMES[format];
  const files: Sample['files'] = () =>
    contents().map((content, index) => ({
      name: index === 0 ? name.file : name.book!,
      bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    }));
  const sources = (): Source[] => files().map((file) => sourceOf(file.name, file.bytes));
  return { format, title, description, name, files, sources };
}

export const SAMPLES: readonly Sample[] = [
  sample(
    'quotes',
    'Generated quotes',
    'Three venues quote a made-up stock, and pegs follow their NBBO.',
    () => [quotesText('DEMO', SAMPLE_EVENTS.quotes.DEMO())],
  ),
  sample(
    'lobster',
    'Generated LOBSTER',
    'Made-up orders and trades, with a book file that checks every row.',
    () => {
      const events = SAMPLE_EVENTS.lobster.DEMO();
      return [messagesText(events), bookText(events, SAMPLE_DEPTH)];
    },
  ),
  sample('itch', 'Generated ITCH 5.0', 'Made-up orders and trades in two symbols.', () => {
    const { DEMO, TRIAL } = SAMPLE_EVENTS.itch;
    return [itchBytes({ DEMO: DEMO(), TRIAL: TRIAL() })];
  }),
];
