import { DURATION_UNITS, formatDuration, HOUR, MINUTE, SECOND, type Micros } from '../engine/clock.ts';
import { DECIMAL, wholeProduct } from '../engine/digits.ts';
import { readPrice, type TypedPrice } from '../engine/price.ts';
import { MAX_DURATION, MAX_NUMBER } from './limits.ts';
import { quoted, suggesting } from './wording.ts';

/** A value as read from one field, or why it could not be. Whether the exchange accepts it is another matter. */
export type Field<T> = { readonly value: T } | { readonly error: string };

const UNITS = new Map<string, number>(Object.entries(DURATION_UNITS));

/** Undoes what word processors do to spaces and dashes, character for character so that columns stay true. */
export function plainText(text: string): string {
  return text.replace(/[^\S ]|[\u200B-\u200F\u2060]/g, ' ').replace(/[\u2010-\u2015\u2212]/g, '-');
}

function readField<T>(text: string, what: string, read: (plain: string) => Field<T> | null): Field<T> {
  const plain = plainText(text).trim();
  if (plain === '') return { error: `Enter ${what}.` };
  if (plain.length > MAX_NUMBER) return { error: `${quoted(plain)} is too long for ${what}.` };
  return read(plain) ?? { error: `${quoted(plain)} is not ${what}.` };
}

/** `500` or `1,500`. Zero, fractions and huge sizes do read: the exchange rejects them. */
export function readSize(text: string): Field<number> {
  return readField(text, 'a number of shares, such as 100', (plain) => {
    const digits = /^-?[1-9]\d{0,2}([, ]\d{3})+(\.\d*)?$/.test(plain) ? plain.replace(/[, ]/g, '') : plain;
    if (!DECIMAL.test(digits)) return null;
    const value = Number(digits) || 0;
    const roundedToWhole = Number.isInteger(value) && wholeProduct(digits, 1) === null;
    return roundedToWhole ? null : { value };
  });
}

/** `11.03` or `$11`. Prices off the tick or out of bounds do read: the exchange rejects them. */
export function readTypedPrice(text: string): Field<TypedPrice> {
  return readField<TypedPrice>(text, 'a price, such as 11.03', (plain) => {
    const digits = plain.replace(/^(-?)\$ ?/, '$1');
    if (/^-?[\d.]*,[\d.,]*$/.test(digits)) {
      return {
        error: `The comma in ${quoted(plain)} is ambiguous. Write a price with a point and no comma.`,
      };
    }
    const value = readPrice(digits);
    return value === null ? null : { value };
  });
}

/** `500ms`, `1.5 s`. */
export function readDuration(text: string): Field<Micros> {
  return readField<Micros>(text, 'a duration, such as 500ms', (plain) => {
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

/** `09:29:59`, `9:30` or `15:59:59.999`. */
export function readTime(text: string): Field<Micros> {
  return readField(text, 'a time of day, such as 09:29:59', (plain) => {
    const parts = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6}))?)?$/.exec(plain);
    if (!parts) return null;
    const [, hours, minutes, seconds = '0', fraction = ''] = parts;
    const whole = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
    return { value: whole + Number(fraction.padEnd(6, '0')) };
  });
}

export function readWholeNumber(text: string): Field<number> {
  return readField(text, 'a whole number of up to 15 digits', (plain) =>
    /^\d{1,15}$/.test(plain) ? { value: Number(plain) } : null,
  );
}
