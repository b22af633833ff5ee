import { DAY, HOUR, MINUTE, SECOND, type Micros } from '../../engine/clock.ts';
import { quoted } from '../../scenario/wording.ts';
import { daysOf, newYorkOffset } from './dates.ts';
import { BadRow, notA } from './numbers.ts';

const CLOCK =
  /(?:^|[\sT_,-])(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:(Z|UTC|GMT|E[SD]?T)?\s*(?:([-+])(\d\d):?(\d\d)?)?)$/i;
const COMPACT = /^(\d{8})T?(\d\d)(\d\d)(\d\d)([.,]\d+)?(Z?)$/;
const NUMBER = /^(\d+)(?:[.,](\d+))?$/;
/** Days from a spreadsheet's day 0 to 1970. */
const SPREADSHEET_EPOCH = 25_569;

export interface TimeHints {
  /** The column's name says that it is in UTC. */
  readonly utc: boolean;
  /** Its name says that it holds a date, so 43102.5 is a spreadsheet's noon and not a count of seconds. */
  readonly dated: boolean;
  /** Its name says that it counts seconds. */
  readonly seconds: boolean;
}

/** A time as written: a day if it has one, a time of day, and how far its zone is ahead of UTC if it says. */
interface Stamp {
  readonly date: string | number | null;
  readonly time: Micros;
  readonly zone: Micros | null;
}

function microsOf(fraction = ''): Micros {
  return Number(fraction.slice(0, 6).padEnd(6, '0'));
}

function clockTime(hours: number, minutes: number, seconds: number, fraction?: string): Micros {
  if (hours > 23 || minutes > 59 || seconds > 59) return NaN;
  return hours * HOUR + minutes * MINUTE + seconds * SECOND + microsOf(fraction);
}

/** Seconds after midnight, as LOBSTER writes them. NaN if the text is anything else. */
export function secondsAfterMidnight(text: string): Micros {
  const [, whole, fraction] = NUMBER.exec(text) ?? [];
  const time = Number(whole) * SECOND + microsOf(fraction);
  return time < DAY ? time : NaN;
}

function numberStamp(whole: string, fraction: string | undefined, hints: TimeHints): Stamp | null {
  // No quote comes in the first second of a day, so 0.4 is a spreadsheet's 09:36.
  if ((whole.length <= 5 && hints.dated) || (whole === '0' && fraction && !hints.seconds)) {
    const time = Math.round((Number(`0.${fraction ?? 0}`) * DAY) / 1000) * 1000;
    return { date: whole === '0' ? null : Number(whole) - SPREADSHEET_EPOCH, time, zone: null };
  }
  if (whole.length <= 5)
    return { date: null, time: secondsAfterMidnight(`${whole}.${fraction ?? 0}`), zone: null };
  if ([10, 13, 16, 19].includes(whole.length)) {
    const seconds = Number(whole.slice(0, 10));
    const time = (seconds % 86_400) * SECOND + microsOf(whole.slice(10) + (fraction ?? ''));
    return { date: Math.floor(seconds / 86_400), time, zone: 0 };
  }
  if (fraction !== undefined || (whole.length !== 14 && whole.length !== 15)) return null;
  // Daily TAQ runs the hour, minute, second and nanosecond together.
  const digits = whole.padStart(15, '0');
  const part = (at: number): number => Number(digits.slice(at, at + 2));
  return { date: null, time: clockTime(part(0), part(2), part(4), digits.slice(6)), zone: null };
}

function stampOf(written: string, hints: TimeHints): Stamp | null {
  const compact = /^(?:19|20)\d\d[01]/.test(written);
  const text = compact ? written.replace(COMPACT, '$1 $2:$3:$4$5$6') : written;
  const number = NUMBER.exec(text);
  if (number) return numberStamp(number[1]!, number[2], hints);
  const clock = CLOCK.exec(text);
  if (!clock) return null;
  const [, hours, minutes, seconds = 0, fraction, half, name = '', sign, zoneHours, zoneMinutes = 0] = clock;
  if (half && Number(hours) > 12) return null;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const ahead = (sign === '-' ? -1 : 1) * (Number(zoneHours) * HOUR + Number(zoneMinutes) * MINUTE);
  return {
    date: text.slice(0, clock.index).trim() || null,
    time: clockTime(hour, Number(minutes), Number(seconds), fraction),
    zone: sign ? ahead : /^[ZUG]/i.test(name) ? 0 : null,
  };
}

const SPREADSHEET_SAMPLE = 20;

/** Many times such as 43102.4 with one whole part are more likely a spreadsheet's day than one busy second. */
export function couldBeSpreadsheetDates(sample: readonly string[], { dated, seconds }: TimeHints): boolean {
  const day = /^[345]\d{4}(?=[.,][1-8])/;
  const first = day.exec(sample[0] ?? '')?.[0];
  const alike = first !== undefined && sample.every((text) => day.exec(text)?.[0] === first);
  return alike && sample.length >= SPREADSHEET_SAMPLE && !dated && !seconds;
}

/** Reads a column of times as New York's, counted from the midnight before the first. */
export class TimeReader {
  /** Whether any time was moved from another zone, and whether any was taken to be New York's. */
  converted = false;
  assumed = false;
  /** `01/02/2018` is read month first and day first, for as long as both readings are possible and agree. */
  private readings = [false, true].map((dayFirst) => ({ dayFirst, day: NaN, midnight: NaN }));
  private lastDate: Stamp['date'] = null;

  constructor(private readonly hints: TimeHints) {}

  /** `date` is from a column of its own. */
  read(text: string, date = ''): Micros {
    const stamp = text.length < 64 ? stampOf(text, this.hints) : null;
    if (!stamp || Number.isNaN(stamp.time))
      throw notA('time', text, 'a time such as 09:30:00.125 or 2018-01-02T14:30:00.125Z');
    const zone = stamp.zone ?? (this.hints.utc ? 0 : null);
    const day = stamp.date ?? (date || null);
    if (zone === null) this.assumed = true;
    else this.converted = true;
    if (day === null) {
      if (zone === null) return stamp.time;
      throw new BadRow(
        `The time ${quoted(text)} needs a date, since New York's offset from UTC depends on it.`,
      );
    }

    if (day !== this.lastDate) this.turnTo(day);
    const [time, other = time] = this.readings.map((reading) => {
      let moment = reading.day * DAY + stamp.time;
      if (zone !== null) moment += newYorkOffset(moment - zone) - zone;
      if (Number.isNaN(reading.midnight)) reading.midnight = Math.floor(moment / DAY) * DAY;
      return moment - reading.midnight;
    });
    if (time === other) return time!;
    throw new BadRow(
      `The date ${quoted(String(day))} could have its day or its month first. Write it year first.`,
    );
  }

  private turnTo(date: string | number): void {
    for (const reading of this.readings)
      reading.day = typeof date === 'number' ? date : daysOf(date, reading.dayFirst);
    this.readings = this.readings.filter(({ day }) => !Number.isNaN(day));
    if (this.readings.length === 0) throw notA('date', String(date), 'a date such as 2018-01-02');
    this.lastDate = date;
  }
}
