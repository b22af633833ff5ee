import { create } from 'zustand';
import type { Progress } from '../../../market/recorded/source.ts';
import type { Survey } from '../../../market/recorded/summary.ts';
import { askReader, Cancelled, stopReader } from '../../../worker/recordings/connect-reader.ts';
import { heldOf, type Held, type Underway } from '../../../worker/recordings/hand.ts';
import type { Reading } from '../../../worker/recordings/reader.ts';
import type { Choices } from './replay-lines.ts';

/** A file up to this size is read for its busiest symbol at once; a larger one waits for the choice. */
const SMALL_BYTES = 20e6;

export interface Picked extends Choices {
  /** The file of events, and then its book file. */
  readonly files: readonly Held[];
  readonly survey: Survey;
  /** Null until a symbol is chosen. */
  readonly reading: Reading | null;
  /** Whether the reading still has the outlook of the venues chosen before. */
  readonly counting: boolean;
}

const UNCHOSEN = { venues: null, wayOn: null, counting: false };

interface Picking {
  readonly picked: Picked | null;
  readonly underway: Underway | null;
  /** `partly` reads a file that is cut short as far as it goes. */
  readonly fault: { readonly message: string; readonly partly: (() => void) | null } | null;
}

/** Outlives the view, so that the symbol or the venues can be changed without giving the file again. */
export const usePicking = create<Picking>(() => ({ picked: null, underway: null, fault: null }));
const { getState, setState } = usePicking;

type Report = (progress: Progress) => void;
let turns = 0;

function faultOf(error: unknown, files: readonly Held[]): Picking['fault'] {
  if (error instanceof Cancelled) return null;
  const { message, name } = error instanceof Error ? error : new Error(String(error));
  const partly = (): void => void pick(files.map((file) => ({ ...file, partial: true })));
  return { message, partly: name === 'Truncated' ? partly : null };
}

/** What was picked before stays, unless the job runs to its end. */
async function work(
  files: readonly Held[],
  job: (report: Report) => Promise<Picked>,
  symbol?: string,
): Promise<void> {
  if (getState().underway) stopReader();
  const turn = ++turns;
  const update = (change: Partial<Picking>): void => void (turn === turns && setState(change));
  const names = files.map(({ name }) => name).join(' and ');
  const underway = { name: symbol ? `${symbol} in ${names}` : names, progress: null, cancel: stopReader };
  update({ underway, fault: null });
  try {
    const picked = await job(
      (progress) => getState().underway && update({ underway: { ...underway, progress } }),
    );
    update({ picked, underway: null });
  } catch (error) {
    update({ underway: null, fault: faultOf(error, files) });
  }
}

async function read(
  files: readonly Held[],
  survey: Survey,
  symbol: string | undefined,
  report: Report,
): Promise<Picked> {
  const reading = await askReader((reader, watch) => reader.read(files, symbol, watch(report)));
  return { files, survey, reading, ...UNCHOSEN };
}

export function pick(given: readonly Held[]): Promise<void> {
  return work(given, async (report) => {
    const surveyOf = (files: readonly Held[]): Promise<[readonly Held[], Survey]> =>
      askReader(async (reader, watch) => [files, await reader.survey(files, watch(report))]);
    const [all, survey] = await surveyOf(given).catch((error: unknown) => {
      // A book file that comes alone may belong to the messages that came before it.
      const { picked } = getState();
      const [messages] = picked?.survey.format === 'lobster' ? picked.files : [];
      if (!messages || given.length > 1 || error instanceof Cancelled) throw error;
      return surveyOf([messages, ...given]).catch(() => Promise.reject(error));
    });
    const files = [survey.file, survey.book].flatMap((name) => all.find((file) => file.name === name) ?? []);
    const large = files.some(({ file }) => file && file.size > SMALL_BYTES);
    if (large && survey.symbols.length > 1) return { files, survey, reading: null, ...UNCHOSEN };
    return read(files, survey, survey.symbols[0]?.symbol, report);
  });
}

/** From any view: takes the files, and shows them in the picker. */
export function pickFiles(files: readonly File[]): void {
  void pick(files.map(heldOf));
  location.hash = '#/market';
}

export function chooseSymbol(symbol: string): void {
  const { picked } = getState();
  if (picked) void work(picked.files, (report) => read(picked.files, picked.survey, symbol, report), symbol);
}

export function choose(change: Partial<Picked>): void {
  setState(({ picked }) => ({ picked: picked && { ...picked, ...change } }));
}

export async function chooseVenues(chosen: readonly string[]): Promise<void> {
  const { picked } = getState();
  if (!picked?.reading) return;
  const { files, reading, venues: before } = picked;
  const venues = chosen.length === reading.summary.venues.length ? null : chosen;
  choose({ venues, counting: true });
  const isCurrent = (): boolean =>
    getState().picked?.reading?.summary === reading.summary && getState().picked?.venues === venues;
  try {
    const outlook = await askReader((reader) => reader.narrow(files, reading.symbol, chosen));
    if (isCurrent()) choose({ reading: { ...reading, ...outlook }, counting: false });
  } catch (error) {
    if (!isCurrent()) return;
    setState({ fault: faultOf(error, files) });
    choose({ venues: before, counting: false });
  }
}

export function dismissFault(): void {
  setState({ fault: null });
}

export function putAway(): void {
  setState({ picked: null, fault: null });
}
