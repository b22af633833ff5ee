import { MAX_RECORDED_EVENTS } from '../../text/limits.ts';
import { quoted } from '../../text/wording.ts';
import { meterFor } from './bytes.ts';
import { symbolInName } from './lobster.ts';
import { Reading, type Sink } from './reading.ts';
import { withFiles, type Recognised } from './recognise.ts';
import type { Recording } from './recording.ts';
import { DataError, type Source, type Watching } from './source.ts';
import { EventStore } from './store.ts';
import { counted, FORMAT_NAMES, type Summary, type Survey } from './summary.ts';

export { DataError, type Progress, type Source } from './source.ts';
export type { Summary, Survey } from './summary.ts';

const NAMES_LISTED = 12;

export interface SurveyOptions extends Watching {
  /** Of a file that is cut short, read what comes before the cut, and say so in a note. */
  readonly partial?: boolean;
}

export interface ReadOptions extends SurveyOptions {
  /** Needed only if the file has several. */
  readonly symbol?: string;
  /** Only these venues' quotes are kept; all if absent. */
  readonly venues?: readonly string[];
}

/** What the files are. LOBSTER's are known by their first rows; the others are read through for their symbols. */
export function surveyFiles(sources: readonly Source[], options: SurveyOptions = {}): Promise<Survey> {
  return withFiles(sources, meterFor(sources, options), async (files) => {
    const reading = new Reading(null, null);
    if (files.format !== 'lobster') {
      await pass(files, reading, options);
      checkNotEmpty(files, reading);
    }
    return surveyOf(files, reading);
  });
}

/** Hands one symbol's events to `sink` as they are read, and keeps none. */
export function streamEvents(
  sources: readonly Source[],
  sink: Sink,
  options: ReadOptions = {},
): Promise<Summary> {
  return withFiles(sources, meterFor(sources, options), async (files) => {
    const venues = options.venues ? new Set(options.venues.map((venue) => venue.toUpperCase())) : null;
    const reading = new Reading(sink, options.symbol?.toUpperCase() ?? null, venues);
    await pass(files, reading, options);
    checkNotEmpty(files, reading);
    checkChoices(files, reading);
    return summaryOf(files, reading);
  });
}

export async function readRecording(
  sources: readonly Source[],
  options: ReadOptions = {},
): Promise<{ recording: Recording; summary: Summary }> {
  const recording = new EventStore();
  const keep: Sink = (event) => {
    if (recording.length < MAX_RECORDED_EVENTS) return recording.add(event);
    const reason = `This has more than ${counted(MAX_RECORDED_EVENTS, 'event')} of one symbol, the limit.`;
    throw new DataError(sources[0]!.name, null, `${reason} glassbook replay has no such limit.`);
  };
  const summary = await streamEvents(sources, keep, options);
  recording.label = summary.label;
  return { recording, summary };
}

async function pass(files: Recognised, reading: Reading, { partial }: SurveyOptions): Promise<void> {
  try {
    await files.read(reading);
  } catch (error) {
    if (!(partial && error instanceof DataError && error.truncated)) throw error;
    reading.notes.add(`${error.message} What comes before is replayed.`);
  }
}

function checkNotEmpty({ format, file }: Recognised, reading: Reading): void {
  if (format === 'itch' && reading.symbolCounts().length === 0) {
    const messages = counted(reading.rows, 'message');
    throw new DataError(
      file,
      null,
      `This ITCH 5.0 file holds no orders in its ${messages}, so there is nothing to replay.`,
    );
  }
  if (reading.rows === 0)
    throw new DataError(file, null, `This file holds no ${format === 'quotes' ? 'quotes' : 'orders'}.`);
}

export function listed(names: readonly string[]): string {
  const more = names.length - NAMES_LISTED;
  return (
    names.slice(0, NAMES_LISTED).join(', ') + (more > 0 ? ` and ${more.toLocaleString('en-US')} more` : '')
  );
}

/** Why these venues cannot be chosen from a file; null if they can. */
export function venueFault({ format, venues }: Survey, chosen: Iterable<string>): string | null {
  if (format !== 'quotes') return 'Only a file of quotes has venues to choose from.';
  const names = venues.map(({ venue }) => venue);
  const unknown = [...chosen].find((venue) => !names.includes(venue.toUpperCase()));
  return unknown === undefined
    ? null
    : `No quote is from ${quoted(unknown)}. The venues are ${listed(names)}.`;
}

function checkChoices(files: Recognised, reading: Reading): void {
  const survey = surveyOf(files, reading);
  const { symbol, chosenVenues } = reading;
  const names = survey.symbols.map((each) => each.symbol);
  const refusal = (reason: string): DataError => new DataError(files.file, null, reason);
  if (reading.undecided)
    throw refusal(`This file holds ${counted(names.length, 'symbol')}, so name one: ${listed(names)}.`);
  if (symbol !== null && names.length > 0 && !names.includes(symbol)) {
    const what = files.format === 'itch' ? 'orders' : 'quotes';
    throw refusal(`This file holds no ${what} in ${quoted(symbol)}. Its symbols are ${listed(names)}.`);
  }
  const fault = chosenVenues && venueFault(survey, chosenVenues);
  if (fault) throw refusal(fault);
}

function surveyOf({ format, file, book }: Recognised, reading: Reading): Survey {
  return { format, file, book, symbols: reading.symbolCounts(), venues: reading.venueCounts() };
}

function summaryOf(files: Recognised, reading: Reading): Summary {
  const { rows, events, first, last, counts, unknownOrders, rowsChecked, mismatchCount, mismatches } =
    reading;
  const survey = surveyOf(files, reading);
  const named = survey.symbols.length > 0;
  const symbol = named ? reading.symbol : (symbolInName(files.file) ?? reading.symbol);
  const notes = [...reading.notes];
  if (!named && reading.symbol !== null && files.format !== 'lobster')
    notes.push('No column gives the symbol, so every row is replayed.');
  if (reading.symbol !== null && symbol !== reading.symbol)
    notes.push(`A LOBSTER file holds one symbol, and this one's name says ${symbol}.`);
  if (unknownOrders > 0) {
    const remedy = files.book
      ? 'The book file supplies those shares.'
      : 'Those orders are missing from the book.';
    notes.push(
      `The file cancels or executes an order that it never added ${counted(unknownOrders, 'time')}. ${remedy}`,
    );
  }
  if (reading.lateRows > 0)
    notes.push(
      `The time steps back by under a second in ${counted(reading.lateRows, 'row')}. The file's order is kept.`,
    );
  return {
    ...survey,
    symbol,
    label: [symbol, FORMAT_NAMES[files.format]].filter(Boolean).join(', '),
    ...{ rows, events, first, last, counts, unknownOrders, rowsChecked, mismatchCount, mismatches },
    crossed: reading.crossing.crossed,
    notes,
  };
}
