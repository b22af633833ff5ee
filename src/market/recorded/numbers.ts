import { MAX_NUMBER } from '../../text/limits.ts';
import { quoted } from '../../text/wording.ts';

/** A row that cannot be read. The loop that meets it adds the file and the place. */
export class BadRow extends Error {
  constructor(
    reason: string,
    /** The fault is certainly the file's end, come too soon. */
    readonly truncated = false,
  ) {
    super(reason);
  }
}

export function notA(what: string, text: string, expected: string): BadRow {
  return new BadRow(
    text === '' ? `The ${what} is missing.` : `The ${what} ${quoted(text)} is not ${expected}.`,
  );
}

export type DecimalMark = '.' | ',';

const PLAIN = /^-?\d+$/;
const WITH_POINT = /^-?\d+\.\d+$/;
/** `1,500` and `1.500` are each a thousand and a half in some countries, and one and a half in others. */
const EITHER_WAY = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const SPELLINGS: Readonly<Record<DecimalMark, RegExp>> = {
  '.': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i,
  ',': /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d*)?|,\d+)(?:e[-+]?\d+)?$/i,
};

/** With no currency, and an accountant's `(1)` and `1-` as `-1`. */
function bare(text: string): string {
  return text
    .replace(/^(?:US)?\$\s?|\s?(?:\$|USD)$/g, '')
    .replace(/’/g, "'")
    .replace(/^\((\d.*)\)$|^(\d[\d.,]*)-$/, '-$1$2');
}

function spelt(text: string, mark: DecimalMark): number | null {
  if (!SPELLINGS[mark].test(text)) return null;
  return Number(mark === '.' ? text.replace(/[,' ]/g, '') : text.replace(/[.' ]/g, '').replace(',', '.'));
}

export function isNumber(text: string): boolean {
  return text.length <= MAX_NUMBER && (SPELLINGS['.'].test(bare(text)) || SPELLINGS[','].test(bare(text)));
}

/** The mark that these values agree on; null if none of them shows it, or if they differ. */
export function decimalMarkOf(values: readonly string[]): DecimalMark | null {
  const marks = (['.', ','] as const).filter((mark) =>
    values.some((value) => {
      const text = bare(value);
      return spelt(text, mark) !== null && spelt(text, mark === '.' ? ',' : '.') === null;
    }),
  );
  return marks.length === 1 ? marks[0]! : null;
}

/** `mark` settles only what could be read either way. */
export function readDecimal(what: string, written: string, mark: DecimalMark | null): number {
  if (written.length > MAX_NUMBER) throw notA(what, written, `a number of up to ${MAX_NUMBER} characters`);
  if (PLAIN.test(written) || (mark === '.' && WITH_POINT.test(written))) return Number(written);
  const text = bare(written);
  const either = EITHER_WAY.test(text);
  if (either && mark === null && text.includes(',')) {
    const [thousands, decimal] = [text.replace(',', ''), text.replace(',', '.')];
    throw new BadRow(
      `The ${what} ${quoted(written)} could be ${thousands} or ${decimal}. Write the one you mean.`,
    );
  }
  const value = either ? spelt(text, mark ?? '.') : (spelt(text, '.') ?? spelt(text, ','));
  if (value === null) throw notA(what, written, 'a number');
  return value;
}

/** A spreadsheet's 4.65E+07 has. 1.80100E+05 has them all, and R writes a round 100,000 as 1e+05. */
function hasLostDigits(text: string): boolean {
  const [, fraction = '', exponent] = /\d(?:[.,](\d*))?e\+?(\d+)$/i.exec(text.slice(-MAX_NUMBER)) ?? [];
  return Number(exponent) > fraction.length && !/^\de/.test(text);
}

export function readWhole(what: string, written: string, mark: DecimalMark | null): number {
  if (written.length <= MAX_NUMBER && PLAIN.test(written)) return Number(written);
  if (hasLostDigits(written)) throw notA(what, written, 'written out in full');
  const text = bare(written);
  const either = EITHER_WAY.test(text);
  if (either && mark === null && text.endsWith('.000')) {
    const readings = `${text.replace('.', '')} or ${text.slice(0, -4)}`;
    throw new BadRow(`The ${what} ${quoted(written)} could be ${readings}. Write the one you mean.`);
  }
  // In a whole number, the mark in 1,500 or 1.500 can only group thousands.
  const value = readDecimal(what, written, mark ?? (either ? (text.includes(',') ? '.' : ',') : null));
  if (!Number.isInteger(value)) throw notA(what, written, 'a whole number');
  return value;
}
