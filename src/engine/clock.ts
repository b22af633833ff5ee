/** Simulated time and durations, in whole microseconds. Time counts from the first day's midnight and never wraps. */
export type Micros = number;

export const MILLISECOND = 1_000;
export const SECOND = 1_000_000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const MARKET_OPEN = 9 * HOUR + 30 * MINUTE;
export const MARKET_CLOSE = 16 * HOUR;

/** PEG-10 */
export function inMarketHours(time: Micros): boolean {
  return time % DAY >= MARKET_OPEN && time % DAY < MARKET_CLOSE;
}

/** The close of the day on which `time` falls. */
export function closeOf(time: Micros): Micros {
  return time - (time % DAY) + MARKET_CLOSE;
}

/** `10:00:00.000`, with three more digits only where they are not zero. */
export function formatTime(time: Micros): string {
  const pad = (value: number, width: number): string => String(Math.floor(value)).padStart(width, '0');
  const clock = [(time % DAY) / HOUR, (time % HOUR) / MINUTE, (time % MINUTE) / SECOND];
  return `${clock.map((part) => pad(part, 2)).join(':')}.${pad(time % SECOND, 6).replace(/000$/, '')}`;
}

export const DURATION_UNITS = { h: HOUR, min: MINUTE, s: SECOND, ms: MILLISECOND, us: 1 } as const;

/** In the largest unit that keeps it whole, as the scenario language writes it: `500ms`. */
export function formatDuration(duration: Micros): string {
  const unit = Object.entries(DURATION_UNITS).find(([, size]) => duration % size === 0);
  return duration === 0 || !unit ? '0ms' : `${duration / unit[1]}${unit[0]}`;
}
