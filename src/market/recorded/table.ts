import { decoderFor } from '../../text/decode.ts';
import { oneOf } from '../../text/wording.ts';
import { HEAD_BYTES, type Content } from './bytes.ts';
import { findColumns, findLevelColumns, MESSAGE_COLUMNS, QUOTE_COLUMNS } from './columns.ts';
import { BadRow, isNumber } from './numbers.ts';
import { isComment, LINE_END, Rows, RowSplitter, splitFields, withoutEmptyEnd, type Row } from './rows.ts';
import { DataError } from './source.ts';
import { counted } from './summary.ts';

/** The comma comes late, since it may be a decimal mark. */
const DELIMITERS = ['\t', ';', '|', ','];
const MAX_TITLE_LINES = 100;
const SAMPLE_ROWS = 200;

/** A text file whose layout is known. */
export interface Table {
  readonly kind: 'quotes' | 'messages' | 'book';
  readonly file: string;
  /** Null if it has none. */
  readonly header: readonly string[] | null;
  /** How many fields a row has. */
  readonly width: number;
  /** Its first rows, from which the spelling of its numbers is judged. */
  readonly sample: readonly Row[];
  readonly rows: Rows;
}

interface Layout extends Pick<Table, 'kind' | 'header' | 'width'> {
  readonly delimiter: string;
  readonly firstLine: number;
}

function isData(fields: readonly string[]): boolean {
  return fields.length >= 3 && fields.filter(isNumber).length * 2 > fields.length;
}

function kindOfHeader(header: readonly string[], besideAnother: boolean): Table['kind'] | null {
  if (Object.values(findColumns(header, MESSAGE_COLUMNS)).every((place) => place >= 0)) return 'messages';
  const levels = findLevelColumns(header);
  if (levels && (besideAnother || (levels.length > 4 && levels.length === header.length))) return 'book';
  const { bid, ask } = findColumns(header, QUOTE_COLUMNS);
  return bid >= 0 && ask >= 0 ? 'quotes' : null;
}

function kindOfData(fields: readonly string[]): Table['kind'] | null {
  // Some files add a seventh column, which names the firm.
  if ((fields.length === 6 || fields.length === 7) && /^\d(?:[.,]0+)?$/.test(fields[1]!)) return 'messages';
  return fields.length % 4 === 0 && fields.every(isNumber) ? 'book' : null;
}

/** Prose, too, can have "bid" and "offer" between commas. */
function standsOverProse(below: readonly string[], delimiter: string): boolean {
  const rows = below.filter((line) => /\w/.test(line)).map((line) => splitFields(line, delimiter) ?? []);
  return rows.length > 2 && !rows.some((fields) => fields.filter(isNumber).length >= 2);
}

/** A header that we know only in part passes for a title, so it must not contradict LOBSTER's order. */
function checkLineAbove(file: string, lines: readonly string[], firstData: number, delimiter: string): void {
  const index = lines.slice(0, firstData).findLastIndex((line) => /\w/.test(line));
  const header = withoutEmptyEnd(splitFields(lines[index] ?? '', delimiter) ?? []);
  if (header.length < 6) return;
  const columns = Object.entries(findColumns(header, MESSAGE_COLUMNS));
  if (columns.every(([, place], usual) => place < 0 || place === usual)) return;
  const missing = columns.filter(([, place]) => place < 0).map(([column]) => column);
  const reason = `The columns are not in LOBSTER's order, and none is named ${oneOf(missing)}.`;
  throw new DataError(file, `line ${index + 1}`, reason);
}

/** The first line that is a header or a row of numbers decides. What stands above it is a title. */
function findLayout(file: string, lines: readonly string[], besideAnother: boolean): Layout | null {
  // With no header, a bad first row must not pass for a title.
  let firstData = Infinity;
  for (const [index, text] of lines.entries()) {
    for (const delimiter of DELIMITERS) {
      const fields = withoutEmptyEnd(splitFields(text, delimiter) ?? []);
      const width = fields.length;
      // A header may be written as a comment, or number its columns.
      const numbersColumns = fields.every((field, place) => Number(field) === Number(fields[0]) + place);
      if (width < 2 || numbersColumns) continue;
      const data = !isComment(text) && isData(fields);
      if (data || /^\d{5}\b/.test(text)) firstData = Math.min(firstData, index);
      if (data) {
        const kind = kindOfData(fields);
        if (kind === 'messages') checkLineAbove(file, lines, firstData, delimiter);
        if (kind) return { kind, header: null, width, delimiter, firstLine: firstData + 1 };
        break;
      }
      try {
        const kind = kindOfHeader(fields, besideAnother);
        if (kind && !standsOverProse(lines.slice(index + 1), delimiter))
          return { kind, header: fields, width, delimiter, firstLine: index + 2 };
      } catch (error) {
        throw error instanceof BadRow ? new DataError(file, `line ${index + 1}`, error.message) : error;
      }
    }
  }
  return null;
}

/** Null if the content is no table that we know. */
export function openTable(content: Content, besideAnother: boolean): Table | null {
  const { file, head } = content;
  const text = decoderFor(head)(head);
  const layout = findLayout(file, text.split(LINE_END, MAX_TITLE_LINES), besideAnother);
  if (!layout) return null;
  const splitter = (): RowSplitter => new RowSplitter(file, layout.delimiter, layout.firstLine);
  const sample = splitter().push(head.length < HEAD_BYTES ? `${text}\n` : text);
  return { ...layout, file, sample: sample.slice(0, SAMPLE_ROWS), rows: new Rows(content, splitter()) };
}

/** Files that were joined end to end repeat their header. */
export function repeatsHeader({ header }: Table, { fields }: Row): boolean {
  return header !== null && header.every((name, place) => name === fields[place]);
}

export function checkWidth({ width }: Table, { fields, ended }: Row): void {
  if (fields.length === width) return;
  const count = fields.length < width ? fields.length : withoutEmptyEnd(fields).length;
  if (fields.length > width && count <= width) return;
  const cut = !ended && count < width;
  throw new BadRow(`This row has ${counted(count, 'field')}, and should have ${width}.`, cut);
}

/** Gives a row's fault its place. One in a last row with no line end is most likely a cut. */
export function placed(error: unknown, { file }: Table, { line, ended }: Row): unknown {
  if (!(error instanceof BadRow)) return error;
  if (ended) return new DataError(file, `line ${line}`, error.message);
  const cut = error.truncated
    ? 'The file is cut short in this row.'
    : 'The file may be cut short in this row.';
  return new DataError(file, `line ${line}`, `${cut} ${error.message}`, true);
}
