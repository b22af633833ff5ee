import { readRecording, surveyFiles } from '../../market/recorded/read.ts';
import { SAMPLES } from '../../market/recorded/samples.ts';
import { DataError, type Progress, type Source } from '../../market/recorded/source.ts';
import type { EventStore, StoreData } from '../../market/recorded/store.ts';
import type { Summary, Survey } from '../../market/recorded/summary.ts';
import { crossing } from '../../market/recorded/venues.ts';
import { cleanVenues } from './clean-venues.ts';
import { stampOf, type Held } from './hand.ts';
import { openingOf, type Opening } from './opening.ts';

/** What depends on the choice of venues. */
export interface Outlook {
  readonly opening: Opening;
  readonly crossing: Crossing;
}

/** Its outlook is that of all the venues. */
export interface Reading extends Outlook {
  /** As it was asked for. */
  readonly symbol: string | undefined;
  readonly summary: Summary;
  /** Venues whose NBBO is never crossed. */
  readonly clean: readonly string[];
}

export type Crossing = ReturnType<typeof crossing>;
type Report = (progress: Progress) => void;

function sampleSource(file: string): Source {
  const sample = SAMPLES.find(({ name }) => name.file === file || name.book === file);
  const source = sample?.sources().find(({ name }) => name === file);
  if (!source) throw new DataError(file, null, 'No sample has this name.');
  return source;
}

function sourceOf({ name, file }: Held): Source {
  if (!file) return sampleSource(name);
  return {
    name,
    size: file.size,
    async *stream() {
      const chunks = file.stream().getReader();
      try {
        for (let next = await chunks.read(); !next.done; next = await chunks.read()) yield next.value;
      } catch {
        throw new DataError(
          name,
          null,
          'This could not be read. It may be a folder, or have been changed or moved since it was given.',
        );
      } finally {
        void chunks.cancel().catch(() => undefined);
      }
    },
  };
}

/** Only an error's name and message leave a worker. */
function rethrow(error: unknown): never {
  throw error instanceof DataError && error.truncated
    ? Object.assign(new Error(error.message), { name: 'Truncated' })
    : error;
}

function optionsOf(files: readonly Held[], onProgress?: Report): { partial: boolean; onProgress?: Report } {
  return { partial: files.some(({ partial }) => partial), onProgress };
}

/** Reads recorded data. It takes and gives plain data, so that it can live in a worker, and keeps what it read last. */
export class Reader {
  private last: { readonly key: string; readonly recording: EventStore; readonly summary: Summary } | null =
    null;

  survey(files: readonly Held[], report: Report): Promise<Survey> {
    return surveyFiles(files.map(sourceOf), optionsOf(files, report)).catch(rethrow);
  }

  async read(files: readonly Held[], symbol: string | undefined, report: Report): Promise<Reading> {
    const { recording, summary } = await this.recall(files, symbol, report);
    return {
      symbol,
      summary,
      opening: openingOf(recording),
      crossing: { quotes: summary.counts.quotes, crossed: summary.crossed },
      clean: cleanVenues(recording, summary.venues),
    };
  }

  async narrow(
    files: readonly Held[],
    symbol: string | undefined,
    venues: readonly string[],
  ): Promise<Outlook> {
    const { recording } = await this.recall(files, symbol);
    return { opening: openingOf(recording, venues), crossing: crossing(recording, venues) };
  }

  async data(files: readonly Held[], symbol: string | undefined, report: Report): Promise<StoreData> {
    return (await this.recall(files, symbol, report)).recording.data;
  }

  private async recall(
    files: readonly Held[],
    symbol: string | undefined,
    report?: Report,
  ): Promise<NonNullable<Reader['last']>> {
    const key = `${stampOf(files)} ${symbol ?? ''}`;
    if (this.last?.key === key) return this.last;
    // Let go first, so that two are never held at once.
    this.last = null;
    const read = await readRecording(files.map(sourceOf), { ...optionsOf(files, report), symbol }).catch(
      rethrow,
    );
    return (this.last = { key, recording: read.recording as EventStore, summary: read.summary });
  }
}
