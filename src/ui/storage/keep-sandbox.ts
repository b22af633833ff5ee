import type { StoreApi } from 'zustand/vanilla';
import type { Snapshot } from '../../timeline/snapshot.ts';
import type { Session } from '../session/types.ts';
import { books, tidyBooks, type Book } from './books.ts';
import { useComeback, type News } from './comeback.ts';
import { restoreSandbox } from './restore-sandbox.ts';
import type { Hold } from './shelf.ts';

const RUNNING_GAP_MS = 1000;
/** A long text takes a while to print and store, so a rest follows: 1 ms for so many characters. */
const CHARACTERS_PER_MS = 5000;

/** Watching a market run is no work of the user's. */
const withoutWatching = (text: string): string => text.replace(/^advance .*\n?/gm, '');

/** Playing out beats that are already in the log changes nothing that is saved. */
function mayDiffer(now: Session, was: Session): boolean {
  if (now.playing !== was.playing) return true;
  if (!now.playing) return now.snapshot !== was.snapshot;
  return now.snapshot?.length !== was.snapshot?.length || now.snapshot?.run !== was.snapshot?.run;
}

/** Brings back the tab's book, or opens `welcome`, and from then on saves the session as it changes. */
export function keepSandbox(store: StoreApi<Session>, welcome: string): void {
  const sandbox = store.getState();
  let hold: Hold;
  /** The book as last saved, and its run. */
  let last: Book;
  let lastRun: number | undefined;
  /** The run that has just been put in the book's place, until it is saved. */
  let arrival: { readonly run?: number; readonly kind: 'cleared' | 'replaced' } | null = null;

  /** In its turn, so that the text and the snapshot are of one moment. The session reports its own failures. */
  const look = (): Promise<[string, Snapshot | null]> =>
    sandbox
      .ask(async (timeline): Promise<[string, Snapshot | null]> => [
        await timeline.text(),
        store.getState().snapshot,
      ])
      .catch(() => ['', null]);

  /** A book that waits is not forgotten for other news. */
  function tell(news: News | null): void {
    const told = useComeback.getState().news;
    if (told !== news && !(told && 'book' in told)) useComeback.setState({ news });
  }

  function keep(text: string, { run, position, length: beats }: Snapshot): void {
    // Lines that are still being played out have been run already.
    const beat = store.getState().playing ? beats : position;
    const another = run !== lastRun && text !== last.text;
    const kind = arrival?.run === run ? arrival.kind : null;
    lastRun = run;
    if (kind) arrival = null;
    if (text === last.text && beat === last.beat) return;

    let { edited, before } = last;
    if (another) {
      tell(kind === 'cleared' || (kind && edited) ? { kind } : null);
      before = kind && hold.id;
      hold = books.hold(text);
      edited = books.find(hold.id)?.edited ?? !kind;
    } else if (withoutWatching(text) !== withoutWatching(last.text)) {
      tell(null);
      [edited, before] = [true, null];
    }
    last = { text, changed: Date.now(), beat, beats, edited, before };
    if (!books.keep(hold, last) || another) tidyBooks([hold.id, before]);
  }

  async function save(): Promise<void> {
    const [text, snapshot] = await look();
    if (snapshot) keep(text, snapshot);
  }

  let saving = false;
  let stale = false;
  let wake = (): void => undefined;
  async function saveSoon(): Promise<void> {
    stale = true;
    if (!store.getState().running) wake();
    if (saving) return;
    saving = true;
    while (stale) {
      stale = false;
      await save();
      if (store.getState().running)
        await new Promise<void>((resolve) => setTimeout((wake = resolve), RUNNING_GAP_MS));
      const rest = Math.floor(last.text.length / CHARACTERS_PER_MS);
      if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest));
    }
    saving = false;
  }

  async function start(): Promise<void> {
    const found = books.resume();
    const saved = found?.changed ? found : null;
    const waiting = saved && (await restoreSandbox(sandbox, saved));
    const back = waiting ? null : saved;
    if (!back) await sandbox.open(welcome, { at: 'end' });
    const [text, snapshot] = await look();
    const { run, position: beat = 0, length: beats = 0 } = snapshot ?? {};
    hold = back ? { id: back.id, seen: back.text } : books.hold(text);
    last = { changed: 0, edited: false, before: null, ...(back ?? books.find(hold.id)), text, beat, beats };
    lastRun = run;
    // So that a reload does not bring up what another tab does next.
    if (!found && snapshot) books.keep(hold, last);
    books.guard(() => hold);
    store.subscribe((now, was) => mayDiffer(now, was) && void saveSoon());
    useComeback.setState({ ready: true, news: back ? { kind: 'back' } : waiting });
  }

  const started = start();

  /** A link waits for the saved book, so that Undo leads back to it. That book is saved to its last line first. */
  async function replace<T>(kind: 'cleared' | 'replaced', change: () => Promise<T>): Promise<T> {
    await started;
    void save();
    const result = await change();
    const run = store.getState().snapshot?.run;
    if (run !== lastRun) arrival = { run, kind };
    void save();
    return result;
  }

  store.setState({
    open: (text, options) => replace('replaced', () => sandbox.open(text, options)),
    clear: () => replace('cleared', sandbox.clear),
  });
}
