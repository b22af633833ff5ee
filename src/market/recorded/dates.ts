import { DAY, HOUR, MILLISECOND, type Micros } from '../../engine/clock.ts';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*/;

/** Days from a spreadsheet's day 0 to 1970. */
export const SPREADSHEET_EPOCH = 25_569;

function daysSince1970(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? year + (year < 70 ? 2000 : 1900) : year, month - 1, day));
  const real = date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  const likely = date.getUTCFullYear() >= 1970 && date.getUTCFullYear() < 2200;
  return real && likely ? date.getTime() / (DAY / MILLISECOND) : NaN;
}

/** Days since 1970; NaN if the text is no date. `dayFirst` settles only forms such as 01/02/2018. */
export function daysOf(written: string, dayFirst: boolean): number {
  if (/^[3-6]\d{4}$/.test(written)) return Number(written) - SPREADSHEET_EPOCH;
  const text = written
    .toLowerCase()
    .replace(WEEKDAY, '')
    .replace(/[t ](?:0?0:00(?::00)?|12:00(?::00)? am)$|(?<=\d)(?:st|nd|rd|th)\b/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3');
  const parts = text.match(/\d+|[a-z]+/g) ?? [];
  if (parts.length !== 3) return NaN;
  const named = parts.findIndex((part) => MONTHS.includes(part.slice(0, 3)));
  const [first, second, third] = parts.map((part, index) =>
    index === named ? MONTHS.indexOf(part.slice(0, 3)) + 1 : Number(part),
  ) as [number, number, number];
  if (first > 31) return daysSince1970(first, second, third);
  const startsWithDay = named >= 0 ? named === 1 : dayFirst || text.includes('.');
  return startsWithDay ? daysSince1970(third, second, first) : daysSince1970(third, first, second);
}

let newYork: Intl.DateTimeFormat | undefined;
const offsets = new Map<number, Micros>();

/** How far New York's clock is ahead of UTC, at a moment counted from 1970. It changes only on the hour. */
export function newYorkOffset(moment: Micros): Micros {
  const hour = Math.floor(moment / HOUR);
  if (!offsets.has(hour)) {
    if (offsets.size > 1000) offsets.clear();
    newYork ??= new Intl.DateTimeFormat('en-US', {
      timeZone: 'America/New_York',
      hour: 'numeric',
      hourCycle: 'h23',
    });
    const local = Number(newYork.format(hour * (HOUR / MILLISECOND)));
    offsets.set(hour, -((((hour - local) % 24) + 24) % 24) * HOUR);
  }
  return offsets.get(hour)!;
}
