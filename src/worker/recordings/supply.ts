import { transfer } from 'comlink';
import type { RecordingName } from '../../market/recorded/recording.ts';
import { SAMPLE_NAMES } from '../../market/recorded/sample-recordings.ts';
import { isShelved, keyOf } from '../../market/recorded/shelf.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { commandsOf } from '../../scenario/statements.ts';
import { WorkerFault } from '../recovery/watched.ts';
import { askReader, Cancelled, stopReader } from './connect-reader.ts';
import { hand, heldSample, stampOf, type Held } from './hand.ts';
import type { Wanted } from './stockroom.ts';
import type { Stocked } from './supplied.ts';

/** The page's own shelf holds only what is on every shelf. A file of the user's comes before a sample of its name. */
function isBuiltIn(name: RecordingName): boolean {
  return !hand.getState().files.has(name.file.toLowerCase()) && isShelved(name);
}

function namesIn(lines: readonly string[]): RecordingName[] {
  const commands = lines.flatMap((line) => readBook(line).scenarios.flatMap(commandsOf));
  const names = commands.flatMap((command) => (command.kind === 'replay' ? [command] : []));
  return [...new Map(names.map((name) => [keyOf(name), name])).values()].filter((name) => !isBuiltIn(name));
}

function fileNames({ file, book }: RecordingName): string[] {
  return book === undefined ? [file] : [file, book];
}

function find(name: string): Held | undefined {
  const key = name.toLowerCase();
  const ours = Object.values(SAMPLE_NAMES).flatMap(fileNames).includes(key);
  return hand.getState().files.get(key) ?? (ours ? heldSample(key) : undefined);
}

/** For each file, the recording that could not be read from it. It is asked for again, in case it has been mended. */
const failed = new WeakMap<Held, string>();

function lackedBy(name: RecordingName): string[] {
  return fileNames(name).filter((file) => {
    const held = find(file);
    return !held || failed.get(held) === keyOf(name);
  });
}

/** Ends once every file is at hand, or the user gives up. */
function askFor(recordings: readonly RecordingName[]): Promise<void> {
  return new Promise((resolve) => {
    const giveUp = (): void => {
      unsubscribe();
      hand.setState({ wanted: null });
      resolve();
    };
    const review = (): void => {
      const names = [...new Set(recordings.flatMap(lackedBy))];
      if (names.length === 0) giveUp();
      else hand.setState({ wanted: { names, giveUp } });
    };
    const unsubscribe = hand.subscribe((now, before) => now.files !== before.files && review());
    review();
  });
}

/** One at a time, since the reader keeps one recording and the page shows one progress bar. */
let queue: Promise<unknown> = Promise.resolve();

async function deliver(wanted: Wanted, files: readonly Held[], worker: Stocked): Promise<void> {
  const { stockroom } = worker.remote;
  const underway = { name: wanted.name.file, progress: null, cancel: stopReader };
  hand.setState({ underway });
  try {
    const data = await askReader((reader, watch) =>
      reader.data(
        files,
        wanted.name.symbol,
        watch(
          (progress) => hand.getState().underway && hand.setState({ underway: { ...underway, progress } }),
        ),
      ),
    );
    const buffers = data.pages.flatMap((page) => Object.values(page).map(({ buffer }: Uint8Array) => buffer));
    await worker.watch(stockroom.receive(wanted, transfer(data, [...new Set(buffers)])));
  } catch (error) {
    // The reader's own faults come as plain errors, so this one is no fault of the file's.
    if (error instanceof Cancelled || error instanceof WorkerFault) throw error;
    for (const file of files) failed.set(file, keyOf(wanted.name));
    await worker.watch(stockroom.refuse(wanted, error instanceof Error ? error.message : String(error)));
  } finally {
    hand.setState({ underway: null });
  }
}

async function stock(names: readonly RecordingName[], worker: Stocked): Promise<void> {
  const filesOf = (name: RecordingName): Held[] => fileNames(name).flatMap((file) => find(file) ?? []);
  const ready = names.filter((name) => fileNames(name).every(find));
  const stamped = ready.map((name) => ({ name, stamp: stampOf(filesOf(name)) }));
  for (const wanted of await worker.watch(worker.remote.stockroom.lacking(stamped)))
    await deliver(wanted, filesOf(wanted.name), worker);
}

/** What it cannot supply is left for the timeline to report, at its line. */
export async function supply(lines: readonly string[], worker: Stocked, asks: boolean): Promise<void> {
  const names = namesIn(lines);
  if (asks) {
    hand.getState().wanted?.giveUp();
    await askFor(names);
  }
  const turn = queue.then(() => stock(names, worker));
  queue = turn.catch(() => undefined);
  await turn.catch((error: unknown) => (error instanceof Cancelled ? undefined : Promise.reject(error)));
}
