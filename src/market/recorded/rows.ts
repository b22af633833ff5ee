import { decoderFor, type Decoder } from '../../text/decode.ts';
import { MAX_LINE } from '../../text/limits.ts';
import { plainText } from '../../text/plain-text.ts';
import type { Content } from './bytes.ts';
import { DataError } from './source.ts';

export const LINE_END = /\r{0,2}\n|\r/;

/** A code fence counts as one. A spreadsheet's #DIV/0!, #N/A and #### do not: they are cells that went wrong. */
export function isComment(line: string): boolean {
  if (line[0] === '`') return /^```\w*\s*$/.test(line);
  return line[0] === '#' && !/^#(?:[A-Z/\d]+[!?]|N\/A|#+[,;\t|])/.test(line);
}

export interface Row {
  /** The line of the file on which it begins, from 1. */
  readonly line: number;
  /** Trimmed and unquoted. */
  readonly fields: readonly string[];
  /** False for a last row with no line end, which may have been cut short. */
  readonly ended: boolean;
}

/** Beyond plain ASCII, or with a mark that may wrap a field. */
const DRESSED = /[^\t -&(-<>-~]/;
/** In single quotation marks, or marked as text for a spreadsheet: `'11.00` and `="11.00"`. */
const WRAPPED = /^(?:['‘]([^'’]*)['’]?|="(.*)")$/;

/** Null if a quoted field is still open at the end of the text. */
export function splitFields(text: string, delimiter: string): string[] | null {
  if (!DRESSED.test(text)) return split(text, delimiter);
  const fields = split(text.replace(/[“”„]/g, '"'), delimiter);
  return fields?.map((field) => plainText(field).trim().replace(WRAPPED, '$1$2')) ?? null;
}

function split(text: string, delimiter: string): string[] | null {
  if (!text.includes('"')) {
    const fields = text.split(delimiter);
    for (let index = 0; index < fields.length; index++) fields[index] = fields[index]!.trim();
    return fields;
  }
  const fields: string[] = [];
  for (let at = 0; at <= text.length;) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    let field = '';
    while (text[at] === '"') {
      const close = text.indexOf('"', at + 1);
      if (close < 0) return null;
      field += text.slice(at + 1, text[close + 1] === '"' ? close + 1 : close);
      at = close + 1;
    }
    const found = text.indexOf(delimiter, at);
    const end = found < 0 ? text.length : found;
    fields.push((field + text.slice(at, end)).trim());
    at = end + 1;
  }
  return fields;
}

export function withoutEmptyEnd(fields: readonly string[]): readonly string[] {
  return fields.at(-1) === '' ? fields.slice(0, fields.findLastIndex(Boolean) + 1) : fields;
}

/** Cuts text into rows as it comes, leaving out empty rows, comments and the lines before `firstLine`. */
export class RowSplitter {
  private rest = '';
  private line = 0;
  private open: { line: number; text: string } | null = null;

  constructor(
    private readonly file: string,
    private readonly delimiter: string,
    private readonly firstLine: number,
  ) {}

  push(more: string, last = false): Row[] {
    const text = this.rest + more;
    // A carriage return at the end may be the first half of a line end.
    const held = last ? '' : (/\r{1,2}$/.exec(text.slice(-2))?.[0] ?? '');
    const whole = text.slice(0, text.length - held.length);
    const lines = whole.includes('\r') ? whole.split(LINE_END) : whole.split('\n');
    this.rest = lines.pop()! + held;
    const rows: Row[] = [];
    for (const line of lines) this.take(line, true, rows);
    if (last) this.take(this.rest, false, rows);
    else this.checkLength(this.rest, this.line + 1);
    if (last && this.open)
      throw new DataError(this.file, `line ${this.open.line}`, 'A quotation mark is never closed.', true);
    return rows;
  }

  private take(piece: string, ended: boolean, rows: Row[]): void {
    const { open } = this;
    const line = open?.line ?? this.line + 1;
    const text = open ? `${open.text}\n${piece}` : piece;
    this.line++;
    this.checkLength(text, line);
    if (line < this.firstLine || text === '' || isComment(text)) return;
    const fields = open && !/["“”„]/.test(piece) ? null : splitFields(text, this.delimiter);
    this.open = fields ? null : { line, text };
    // Some Windows programs end a file with Ctrl-Z.
    if (fields?.some((field) => field !== '' && field !== '\x1a')) rows.push({ line, fields, ended });
  }

  private checkLength(text: string, line: number): void {
    if (text.length <= MAX_LINE) return;
    const cause = this.open ? ' A quotation mark in it is not closed.' : '';
    const reason = `This row is longer than ${MAX_LINE.toLocaleString('en-US')} characters, the limit.${cause}`;
    throw new DataError(this.file, `line ${line}`, reason);
  }
}

/** A file's rows, one at a time: `rows.take() ?? (await rows.read())` waits only when it must. */
export class Rows {
  private batch: Row[] = [];
  private at = 0;
  private ended = false;
  private readonly decode: Decoder;
  private readonly chunks: AsyncIterator<Uint8Array>;

  constructor(
    content: Content,
    private readonly splitter: RowSplitter,
  ) {
    this.decode = decoderFor(content.head);
    this.chunks = content.chunks[Symbol.asyncIterator]();
  }

  take(): Row | undefined {
    return this.at < this.batch.length ? this.batch[this.at++] : undefined;
  }

  /** Undefined at the end of the file. */
  async read(): Promise<Row | undefined> {
    while (this.at >= this.batch.length && !this.ended) {
      const next = await this.chunks.next();
      this.ended = next.done === true;
      this.batch = this.splitter.push(this.decode(next.done ? undefined : next.value), this.ended);
      this.at = 0;
    }
    return this.take();
  }
}
