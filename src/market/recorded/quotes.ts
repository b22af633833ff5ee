import { MARKET_OPEN, MILLISECOND, type Micros } from '../../engine/clock.ts';
import { isValidPrice } from '../../engine/price.ts';
import { MAX_NAME, MAX_VENUES } from '../../text/limits.ts';
import { quoted } from '../../text/wording.ts';
import {
  findColumns,
  plainName,
  QUOTE_COLUMNS,
  withSizesNamed,
  type Places,
  type QuoteColumn,
} from './columns.ts';
import { MAX_FIELD, priceOf } from './events.ts';
import { BadRow, decimalMarkOf, notA, readDecimal, readWhole, type DecimalMark } from './numbers.ts';
import type { Reading } from './reading.ts';
import type { Row } from './rows.ts';
import { DataError } from './source.ts';
import { checkWidth, placed, repeatsHeader, type Table } from './table.ts';
import { couldBeSpreadsheetDates, TimeReader } from './times.ts';

const ROUND_LOT = 100;
const UNTIMED_GAP = 100 * MILLISECOND;
/** This many times that could be a spreadsheet's dates are unlikely to be one busy second. */
const MANY_ALIKE = 20;
const PER_SECOND: Partial<Record<string, number>> = { ms: 1e3, us: 1e6, ns: 1e9 };
const BLANK = /^(?:|-|na|n\/a|#n\/a|nan|null|none)$/i;

function nameIn(what: string, text: string, gap: string): string {
  if (text === '' || text.length > MAX_NAME) throw notA(what, text, `a name of up to ${MAX_NAME} characters`);
  if (/\p{Cc}/u.test(text)) throw notA(what, text, 'readable text');
  // A scenario line must be able to say it.
  return text
    .normalize()
    .toUpperCase()
    .replace(/[\s,]+/g, gap);
}

class QuoteReader {
  private readonly header: readonly string[];
  private readonly places: Places<QuoteColumn>;
  /** Those that the first rows leave empty. They count as absent for as long as they stay so. */
  private readonly emptyColumns: [QuoteColumn, number][] = [];
  private readonly mark: DecimalMark | null;
  private readonly lot: number;
  private readonly times: TimeReader;

  constructor(
    private readonly table: Table,
    private readonly reading: Reading,
  ) {
    const header = (this.header = withSizesNamed(table.header!));
    const found = { ...findColumns(header, QUOTE_COLUMNS) };
    for (const column of ['symbol', 'venue'] as const) {
      if (found[column] < 0 || this.sampleOf(found[column]).some(Boolean)) continue;
      this.emptyColumns.push([column, found[column]]);
      found[column] = -1;
    }
    const places = (this.places = found.time < 0 ? { ...found, time: found.date, date: -1 } : found);
    const timeName = plainName(header[places.time] ?? '');
    const hints = {
      utc: /utc|gmt/.test(timeName),
      dated: /^d/.test(timeName),
      seconds: /^sec|(?:time|stamp)s$/.test(timeName),
      perSecond: PER_SECOND[/[mun]s/.exec(timeName.replace(/timestamp|time/, ''))?.[0] ?? ''],
    };
    this.times = new TimeReader(hints);
    if (places.date < 0 && !hints.perSecond && couldBeSpreadsheetDates(this.sampleOf(places.time), hints)) {
      const reason = `These times could be seconds after midnight or a spreadsheet's dates. Name their column "seconds" or "datetime".`;
      if (table.sample.length >= MANY_ALIKE)
        throw new DataError(table.file, `line ${table.sample[0]!.line}`, reason);
      reading.notes.add(
        'Times are read as seconds after midnight. If they are a spreadsheet’s dates, name their column "datetime".',
      );
    }
    this.mark = decimalMarkOf(this.sampleOf(places.bid, places.ask));
    this.lot = this.findLot();
    if (places.time < 0) reading.notes.add('No column gives the time, so rows are 100 ms apart from 09:30.');
    if (places.venue < 0) reading.notes.add('No column gives the venue, so every row is the quote of AWAY.');
    const unused = header.filter((name, place) => name && !Object.values(places).includes(place));
    if (unused.length > 0)
      reading.notes.add(
        `Columns left unread: ${unused.slice(0, 8).map(quoted).join(', ')}${unused.length > 8 ? '…' : '.'}`,
      );
  }

  take(row: Row): void {
    const { places, reading, table } = this;
    const { fields } = row;
    // Daily TAQ closes with a row that begins END.
    if (repeatsHeader(table, row) || (fields[0] === 'END' && !fields[places.bid])) return;
    if (/^(?:grand |sub)?totals?:?$/i.test(fields[0]!) && places.symbol !== 0 && places.venue !== 0)
      return void reading.notes.add('A row of totals was left out.');
    checkWidth(table, row);
    for (const [column, place] of this.emptyColumns)
      if (fields[place]) throw new BadRow(`It names a ${column}, but the rows above it name none.`);
    if (!row.ended) this.checkLastField(fields);
    const symbol = places.symbol < 0 ? null : this.symbolIn(fields);
    const venue = places.venue < 0 ? 'AWAY' : nameIn('venue', fields[places.venue]!, '_');
    if (reading.venues.size >= MAX_VENUES && !reading.venues.has(venue))
      throw new BadRow(`The file names more than ${MAX_VENUES} venues, the limit.`);
    const wanted = symbol === null ? !reading.surveying : reading.wants(symbol);
    if (wanted) this.quote(fields, venue);
    if (symbol !== null) reading.tallyOf(symbol).count++;
    if (wanted || reading.surveying) reading.venues.set(venue, (reading.venues.get(venue) ?? 0) + 1);
    reading.rows++;
  }

  private quote(fields: readonly string[], venue: string): void {
    const { places, reading } = this;

    const time = reading.inOrder(this.timeIn(fields));
    const [bid, bidSize] = this.side('bid', fields[places.bid]!, fields[places.bidSize]);
    const [ask, askSize] = this.side('offer', fields[places.ask]!, fields[places.askSize]);
    if (reading.chosenVenues?.has(venue) === false) return;
    reading.emit({ kind: 'quote', time, venue, bid, bidSize, ask, askSize });
  }

  private symbolIn(fields: readonly string[]): string {
    const [root, suffix = ''] = [fields[this.places.symbol]!, fields[this.places.suffix]];
    return nameIn('symbol', BLANK.test(suffix) ? root : `${root}.${suffix}`, '.');
  }

  private timeIn(fields: readonly string[]): Micros {
    const { places, reading, times } = this;
    if (places.time < 0) return MARKET_OPEN + reading.rows * UNTIMED_GAP;
    const time = times.read(fields[places.time]!, fields[places.date]);
    if (times.converted) reading.notes.add('Times were converted to New York time.');
    if (times.assumed) reading.notes.add('Times that name no zone are taken as New York time.');
    return time;
  }

  private side(what: string, priceText: string, sizeText: string | undefined): [number, number] {
    const exact = BLANK.test(priceText) ? 0 : readDecimal(what, priceText, this.mark) * 10_000;
    if (exact === 0 && BLANK.test(priceText) && /^[1-9]/.test(sizeText ?? ''))
      throw new BadRow(`The ${what} has a size but no price.`);
    if (exact === 0) return [0, 0];
    const price = Math.round(exact);
    if (Math.abs(exact - price) > 0.001 || !isValidPrice(priceOf(price)))
      throw notA(what, priceText, 'a price in whole cents up to $199,999.99, or in $0.0001 below $1');
    const size =
      sizeText === undefined ? ROUND_LOT : readWhole(`${what} size`, sizeText, this.mark) * this.lot;
    if (size < 0 || size > MAX_FIELD) throw notA(`${what} size`, sizeText!, 'a possible size');
    return size === 0 ? [0, 0] : [price, size];
  }

  /** A cut inside the last field leaves a row that can be read, but wrongly. */
  private checkLastField(fields: readonly string[]): void {
    const { places, reading, table } = this;
    const last = table.width - 1;
    if (fields.length > table.width || last === places.suffix || !Object.values(places).includes(last))
      return;
    const text = fields[last]!;
    const names = last === places.symbol ? reading.symbols : last === places.venue ? reading.venues : null;
    const name = text.normalize().toUpperCase();
    if (names?.has(name)) return;
    const whole = [...(names?.keys() ?? [])].find((known) => known.startsWith(name));
    if (text === '') throw new BadRow('Its last field is empty.');
    if (whole) throw new BadRow(`It ends in ${quoted(text)}, the beginning of ${quoted(whole)}.`);
    reading.notes.add(
      `The last row has no line end. If the file was cut there, ${quoted(text)} may be incomplete.`,
    );
  }

  private sampleOf(...places: number[]): string[] {
    return this.table.sample.flatMap(({ fields }) => places.flatMap((place) => fields[place] ?? []));
  }

  /** TAQ counts round lots. Other files say which they count, or show it by the size of their numbers. */
  private findLot(): number {
    const { places, reading, header } = this;
    if (places.bidSize < 0 || places.askSize < 0)
      reading.notes.add('Where no column gives a size, it is 100 shares.');
    const name = header[places.bidSize] ?? header[places.askSize];
    if (name === undefined || /share/i.test(name)) return 1;
    const sizes = this.sampleOf(places.bidSize, places.askSize).filter((text) => /^[1-9]/.test(text));
    const small = sizes.filter((text) => /^\d\d?(?:[.,]0{1,2})?$/.test(text)).length;
    const lots = /lot|siz$/.test(plainName(name)) || small * 2 >= sizes.length;
    const [unit, other] = lots ? ['round lots of 100', 'shares'] : ['shares', 'lots'];
    if (!/lot/i.test(name))
      reading.notes.add(
        `Sizes are read as ${unit}. If they are ${other}, name the columns "bid ${other}" and "offer ${other}".`,
      );
    return lots ? ROUND_LOT : 1;
  }
}

export async function readQuotes(table: Table, reading: Reading): Promise<void> {
  const reader = new QuoteReader(table, reading);
  const { rows } = table;
  for (let row; (row = rows.take() ?? (await rows.read()));) {
    try {
      reader.take(row);
    } catch (error) {
      throw placed(error, table, row);
    }
  }
}
