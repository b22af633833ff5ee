import {
  DURATION_UNITS,
  formatDuration,
  HOUR,
  MILLISECOND,
  MINUTE,
  SECOND,
  type Micros,
} from '../../engine/clock.ts';
import { DECIMAL, wholeProduct } from '../../engine/digits.ts';
import { readPrice, type TypedPrice } from '../../engine/price.ts';
import { MAX_DURATION, MAX_NUMBER } from '../../text/limits.ts';
import { plainText } from '../../text/plain-text.ts';
import { quoted, suggesting } from '../../text/wording.ts';

/** A value as read from one field, or why it could not be. Whether the exchange accepts it is another matter. */
export type Field<T> = { readonly value: T } | { readonly error: string };

const SPELT_OUT = {
  microsecond: 1,
  millisecond: MILLISECOND,
  min: MINUTE,
  sec: SECOND,
  second: SECOND,
  minute: MINUTE,
  hour: HOUR,
};
const UNITS = new Map<string, number>([
  ...Object.entries(DURATION_UNITS),
  ...Object.entries(SPELT_OUT).flatMap(([word, micros]) => [
    [word, micros] as const,
    [`${word}s`, micros] as const,
  ]),
]);

export { plainText };

/** `1,500` and `1 500` become `1500`. */
function ungrouped(text: string): string {
  return /^-?[1-9]\d{0,2}([, '’]\d{3})+(\.\d*)?$/.test(text) ? text.replace(/[, '’]/g, '') : text;
}

function ambiguous(mark: 'comma' | 'point', plain: string, advice: string): { error: string } {
  return { error: `The ${mark} in ${quoted(plain)} is ambiguous. ${advice}` };
}

function tooLong(plain: string): { error: string } {
  return { error: `${quoted(plain)} is too long. A number has at most ${MAX_NUMBER} characters.` };
}

/** Whether it would be saved longer than it may be read: `.5` gains a zero, and a row of nines rounds up. */
function growsTooLong(digits: string): boolean {
  return digits.length === MAX_NUMBER && /^-?(?:\.|9{15})/.test(digits);
}

function readField<T>(text: string, what: string, read: (plain: string) => Field<T> | null): Field<T> {
  const plain = plainText(text).replace(/ +/g, ' ').trim();
  if (plain === '') return { error: `Enter ${what}.` };
  if (plain.length > MAX_NUMBER) return tooLong(plain);
  return read(plain) ?? { error: `${quoted(plain)} is not ${what}.` };
}

/** `500` or `1,500`. Zero, fractions and huge sizes do read: the exchange rejects them. */
export function readSize(text: string): Field<number> {
  return readField(text, 'a number of shares, such as 100', (plain) => {
    const digits = ungrouped(plain.replace(/ ?shares?$/i, ''));
    // Much of the world writes a thousand as 1.000.
    if (/^[1-9]\d{0,2}\.\d\d0$/.test(digits)) return ambiguous('point', plain, 'Write shares with no point.');
    if (!DECIMAL.test(digits)) return null;
    if (growsTooLong(digits)) return tooLong(plain);
    const value = Number(digits) || 0;
    const roundedToWhole = Number.isInteger(value) && wholeProduct(digits, 1) === null;
    return roundedToWhole ? null : { value };
  });
}

/** `11.03`, `$11` or `1,500.25`. Prices off the tick or out of bounds do read: the exchange rejects them. */
export function readTypedPrice(text: string): Field<TypedPrice> {
  return readField<TypedPrice>(text, 'a price, such as 11.03', (plain) => {
    const digits = plain.replace(/^(?:@ ?|at )?(-?)(?:\$ ?)?/i, '$1');
    if (/^-?[1-9]\d{0,2},\d{3}$/.test(digits))
      return ambiguous('comma', plain, `Write ${digits.replace(',', '')} or ${digits.replace(',', '.')}.`);
    if (/^-?[\d.]*,\d+$/.test(digits))
      return { error: `${quoted(plain)} has a comma. Write a price with a point, such as 11.03.` };
    if (growsTooLong(digits)) return tooLong(plain);
    // Only a point after them shows that the commas group thousands.
    const value = readPrice(/\.\d/.test(digits) ? ungrouped(digits) : digits);
    return value === null ? null : { value };
  });
}

/** `500ms`, `1.5 s`. */
export function readDuration(text: string): Field<Micros> {
  return readField<Micros>(text, 'a duration, such as 500ms', (plain) => {
    if (/^\d+,\d/.test(plain)) return ambiguous('comma', plain, 'Write a duration with no comma.');
    const [, amount = '', unit = ''] = /^([-\d.]+) *(\p{L}*)$/u.exec(plain.replace(/[µμ]/, 'u')) ?? [];
    if (!DECIMAL.test(amount)) return null;
    const micros = UNITS.get(unit.toLowerCase());
    const advice = 'Use us, ms, s, min or h.';
    if (unit === '') return { error: `${quoted(plain)} needs a unit. ${advice}` };
    if (!micros) return { error: suggesting(`Unknown unit ${quoted(unit)}`, unit, UNITS.keys(), advice) };
    const duration = wholeProduct(amount, micros);
    if (Number(amount) < 0) return { error: 'A duration cannot be negative.' };
    if ((duration ?? Number(amount) * micros) > MAX_DURATION)
      return { error: `A duration is at most ${formatDuration(MAX_DURATION)}.` };
    if (duration === null) return { error: `${quoted(plain)} is finer than the clock's step of 1us.` };
    return { value: Number(duration) };
  });
}

/** `09:29:59`, `9:30`, `15:59:59.999` or `3:59 pm`. */
export function readTime(text: string): Field<Micros> {
  return readField(text, 'a time of day, such as 09:29:59', (plain) => {
    const parts = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6}))?)?(?: ?([ap])\.?m\.?)?$/i.exec(
      plain,
    );
    if (!parts) return null;
    const [, hours, minutes, seconds = '0', fraction = '', half] = parts;
    if (half && Number(hours) > 12) return null;
    const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    const whole = hour * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return { value: whole + Number(fraction.padEnd(6, '0')) };
  });
}

export function readWholeNumber(text: string): Field<number> {
  return readField(text, 'a whole number of up to 15 digits', (plain) => {
    const digits = ungrouped(plain);
    return /^\d{1,15}$/.test(digits) ? { value: Number(digits) } : null;
  });
}
