import { DAY, HOUR, MINUTE, SECOND, type Micros } from '../../engine/clock.ts';
import { quoted } from '../../text/wording.ts';
import { daysOf, newYorkOffset, SPREADSHEET_EPOCH } from './dates.ts';
import { BadRow, notA } from './numbers.ts';

const CLOCK =
  /(?:^|[\sTD_,-]|(?<=[a-z]\d{4}):)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,:](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(?:(Z|UTC|GMT|E[SD]?T)?\s*(?:([-+])(\d\d?):?(\d\d)?)?)$/i;
const COMPACT = /^(\d{8})T?(\d\d)(\d\d)(\d\d)([.,]\d+)?(Z?)$/;
const NUMBER = /^(\d+)(?:[.,](\d+))?$/;

export interface TimeHints {
  /** The column's name says that it is in UTC. */
  readonly utc: boolean;
  /** Its name says that it holds a date, so 43102.5 is a spreadsheet's noon and not a count of seconds. */
  readonly dated: boolean;
  /** Its name says that it counts seconds. */
  readonly seconds: boolean;
  /** Its name gives a finer unit, of which this many make a second. */
  readonly perSecond?: number;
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
  if (hints.perSecond && Number(whole) < 86_400 * hints.perSecond)
    return {
      date: null,
      time: Math.floor((Number(`${whole}.${fraction ?? 0}`) / hints.perSecond) * SECOND + 1e-3),
      zone: null,
    };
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
  if (whole.length !== 6 && (fraction !== undefined || (whole.length !== 14 && whole.length !== 15)))
    return null;
  // The hour, minute and second run together, and in Daily TAQ the nanosecond too.
  const digits = whole.length === 6 ? whole + (fraction ?? '') : whole.padStart(15, '0');
  const part = (at: number): number => Number(digits.slice(at, at + 2));
  return { date: null, time: clockTime(part(0), part(2), part(4), digits.slice(6)), zone: null };
}

/** Puts the date first and colons in the time, and drops a zone's name that only repeats its offset. */
function inUsualOrder(text: string): string {
  return text
    .replace(/(?<=[-+]\d\d:?\d\d) ?[[(][\w/ ]+[\])]$/, '')
    .replace(/^(\w{3} \w{3} +\d\d?) (.+) (\d{4})$/, '$1 $3 $2')
    .replace(/^(\d\d?:[\d:.]+(?: [ap]m)?),? (\d+[-/.]\d+[-/.]\d+)$/i, '$2 $1')
    .replace(/(?<=^| )(\d\d?)\.(\d\d)\.(\d\d)(?=$|[.,]\d)/, '$1:$2:$3');
}

/** What a spreadsheet does to a time that it does not understand. */
function damageTo(text: string): string | null {
  if (/^\d\d:\d\d[.,]\d$/.test(text)) return 'has lost its hour';
  return /^\d[.,]\d+E\+\d+$/i.test(text) ? 'has lost its last digits' : null;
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
    date:
      text
        .slice(0, clock.index)
        .trim()
        .replace(/^0 days$| at$/, '') || null,
    time: clockTime(hour, Number(minutes), Number(seconds), fraction),
    zone: sign ? ahead : /^[ZUG]/i.test(name) ? 0 : null,
  };
}

/** Times such as 43102.4 with one whole part may be a spreadsheet's day, or one busy second. */
export function couldBeSpreadsheetDates(sample: readonly string[], { dated, seconds }: TimeHints): boolean {
  const day = /^[345]\d{4}(?=[.,][1-8])/;
  const first = day.exec(sample[0] ?? '')?.[0];
  const alike = first !== undefined && sample.every((text) => day.exec(text)?.[0] === first);
  return alike && !dated && !seconds;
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
    const stamp =
      text.length < 64 ? (stampOf(text, this.hints) ?? stampOf(inUsualOrder(text), this.hints)) : null;
    if (!stamp || Number.isNaN(stamp.time)) {
      const damage = damageTo(text);
      if (!damage) throw notA('time', text, 'a time such as 09:30:00.125 or 2018-01-02T14:30:00.125Z');
      const advice = 'Use the first file, or have the spreadsheet show the column in full and save it again.';
      throw new BadRow(`The time ${quoted(text)} ${damage}. ${advice}`);
    }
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
