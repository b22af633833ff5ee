import { HOUR, MILLISECOND, MINUTE, SECOND } from '../../engine/clock.ts';
import type { ChartQuery, Frame, Moment, Span } from './chart.ts';
import type { Trace } from './trace.ts';

/** How many columns a frame is cut into. A column keeps little, which is what bounds an answer. */
export const COLUMNS = 360;

const BEATS_AT_AN_INSTANT = 200;
const FEWEST_BEATS = 10;
/** A long run is sampled seldom, and with fewer samples than this in view its heat map is a row of blocks. */
const FEWEST_HEAT_SAMPLES = 150;

const ROUND_SPANS = [
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500].map((count) => count * MILLISECOND),
  ...[1, 2, 3, 5, 10, 15, 20, 30, 45].map((count) => count * SECOND),
  ...[1, 1.5, 2, 3, 5, 10, 15, 20, 30, 45].map((count) => count * MINUTE),
  ...[1, 2, 4, 8].map((count) => count * HOUR),
];

function roundSpan(length: number): number {
  return ROUND_SPANS.find((round) => round >= length) ?? Math.ceil(length / HOUR) * HOUR;
}

function chosenSpan(trace: Trace, now: Moment, beats: number, { held, picture }: ChartQuery): Span {
  const start = trace.start ?? now.time;
  let since = start;
  let wanted = picture === 'heat' ? FEWEST_HEAT_SAMPLES : 0;
  trace.books.back((position, time) => {
    if (wanted-- > 0 || position > now.position - beats) return true;
    since = time;
    return false;
  });
  const length = now.time - since;
  if (length <= 0) return { axis: 'beats', length: BEATS_AT_AN_INSTANT };
  if (since === start) return { axis: 'clock', length: Infinity };
  const willDo = held?.axis === 'clock' && held.length > length / 2 && held.length < length * 3;
  const round = willDo ? held.length : roundSpan(length);
  return { axis: 'clock', length: Math.min(round, now.time - start) };
}

/** A run shorter than its span fills the frame from the left; a longer one ends at the right. */
export function frameOf(trace: Trace, now: Moment, query: ChartQuery): Frame {
  const span = typeof query.span === 'number' ? chosenSpan(trace, now, query.span, query) : query.span;
  const start = trace.start ?? now.time;
  if (span.axis === 'beats' || (span.length === Infinity && now.time <= start)) {
    const length = Math.max(FEWEST_BEATS, Math.min(span.length, now.position));
    return { axis: 'beats', from: Math.max(0, now.position - length), length };
  }
  const length = span.length === Infinity ? now.time - start : span.length;
  return { axis: 'clock', from: Math.max(start, now.time - length), length };
}

/**
 * Gives the column of a sample, or -1 before the frame. Columns are a power of two wide and stay put as the
 * frame slides or grows, so that a moving picture does not shimmer.
 */
export function columnsOf(frame: Frame, most = COLUMNS): (position: number, time: number) => number {
  const width = 2 ** Math.ceil(Math.log2(Math.max(1, frame.length / most)));
  const { from } = frame;
  return frame.axis === 'clock'
    ? (_, time) => (time < from ? -1 : Math.floor(time / width))
    : (position) => (position < from ? -1 : Math.floor(position / width));
}
