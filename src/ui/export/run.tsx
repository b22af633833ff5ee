import { count } from '../../explain/words.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { connectTimeline, type RemoteTimeline } from '../../worker/connect.ts';
import { toCsv } from '../files/csv.ts';
import type { Stage } from '../ladder/layout/stage.ts';
import { draw, Still, stillOf } from './draw.tsx';
import { eventRows } from './events.ts';
import { handoutPage, type Figure } from './handout-page.ts';
import { keyBeats, thinned } from './key-beats.ts';

// Exports of a whole run.

const MAX_CSV_BEATS = 100_000;
/** Beyond this, a handout picks from the scrubber's marks instead of reading every beat. */
const MAX_READ_BEATS = 2_000;
const FIGURE = { width: 600, height: 374, spareRows: 6 };

let spare: Promise<RemoteTimeline> | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Plays the text on a timeline apart, so that the sandbox's playhead stays where it is. One job at a time. */
function replay<T>(text: string, job: (timeline: RemoteTimeline, start: Snapshot) => Promise<T>): Promise<T> {
  const result = queue.then(async () => {
    const timeline = await (spare ??= connectTimeline());
    const { problems, snapshot } = await timeline.open(text, { at: 'start' });
    if (problems[0]) throw new Error(`Line ${problems[0].line}: ${problems[0].message}`);
    return job(timeline, snapshot);
  });
  queue = result.catch(() => undefined);
  return result;
}

export async function eventsCsv(text: string, beats: number): Promise<string> {
  if (beats > MAX_CSV_BEATS)
    throw new Error(`This run has ${count(beats)} beats, and a CSV may hold ${count(MAX_CSV_BEATS)}.`);
  return replay(text, async (timeline, { settings, book }) =>
    toCsv(eventRows(await timeline.beats(), settings.venue, book.time)),
  );
}

export function handoutHtml(text: string): Promise<string> {
  return replay(text, async (timeline, start) => {
    const numbers =
      start.length > MAX_READ_BEATS
        ? thinned([1, ...start.marks.map(({ beat }) => beat), start.length])
        : keyBeats(await timeline.beats());
    const figures: Figure[] = [];
    let stage: Stage | null = null;
    for (const number of numbers) {
      const snapshot = await timeline.seek(number);
      // From the picture before, so that a price keeps its row down the page.
      stage = stillOf({ ...FIGURE, snapshot, view: 'exchange', selected: null }, FIGURE.spareRows, stage);
      figures.push({ snapshot, svg: draw(<Still stage={stage} />) });
    }
    return handoutPage(start, text, figures);
  });
}
