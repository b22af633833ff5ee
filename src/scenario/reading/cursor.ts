import type { Micros } from '../../engine/clock.ts';
import type { TypedPrice } from '../../engine/price.ts';
import { readDuration, readSize, readTime, readTypedPrice, type Field } from './fields.ts';
import type { Token } from './tokens.ts';
import type { Words } from '../vocabulary.ts';
import { oneOf, quoted, suggesting } from '../../text/wording.ts';

/** Abandons the line being read. */
export class Unreadable extends Error {
  readonly token: Token;

  constructor(token: Token, message: string) {
    super(message);
    this.token = token;
  }
}

const MAX_LISTED = 6;

/** Walks along one line's tokens. Whatever does not fit throws `Unreadable`. */
export class Cursor {
  private tokens: readonly Token[];
  private index = 0;
  private readonly given = new Set<string>();
  /** The token taken last. */
  last: Token;

  constructor(tokens: readonly Token[], label: Token | null) {
    this.tokens = tokens;
    this.last = label ?? { text: '', word: '', start: 0 };
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  fail(message: string, token: Token = this.last): never {
    throw new Unreadable(token, message);
  }

  take(what: string): Token {
    const token = this.peek();
    if (!token) {
      const end = { text: ' ', word: '', start: this.last.start + this.last.text.length };
      this.fail(`After ${quoted(this.last.text)}, expected ${what}.`, end);
    }
    this.index += 1;
    return (this.last = token);
  }

  /** Takes the next token only if it is one of these words. */
  accept<W extends string>(...words: W[]): W | null {
    const word = words.find((candidate) => candidate === this.peek()?.word);
    if (word !== undefined) this.take(word);
    return word ?? null;
  }

  require(word: string, ...synonyms: string[]): void {
    if (!this.accept(word, ...synonyms))
      this.fail(`Expected ${word} before ${quoted(this.take(word).text)}.`);
  }

  /** The `x` between two sides. Only here is `x11` known not to be a name. */
  times(): void {
    const next = this.peek();
    if (next && /^x\d/.test(next.word)) {
      const rest = { text: next.text.slice(1), word: next.word.slice(1), start: next.start + 1 };
      this.tokens = this.tokens.with(this.index, rest);
    } else this.require('x');
  }

  /** `also` holds further words that could have stood here, for the suggestion. */
  choose<W extends string>(words: Words<W>, what: string, also: readonly string[] = []): W {
    const { word, text } = this.take(what);
    if (Object.hasOwn(words, word)) return word as W;
    const known = Object.keys(words);
    const advice = `Expected ${known.length > MAX_LISTED ? what : oneOf(known)}.`;
    return this.fail(suggesting(`Unknown word ${quoted(text)}`, text, [...known, ...also], advice));
  }

  /** Refuses a part that this line has had already. */
  once(part: string, message = `${quoted(part)} is given twice.`): void {
    if (this.given.has(part)) this.fail(message);
    this.given.add(part);
  }

  field<T>(what: string, read: (text: string) => Field<T>): T {
    return this.valueOf(read(this.take(what).text));
  }

  size(): number {
    const size = this.field('a number of shares', readSize);
    this.accept('shares', 'share');
    return size;
  }

  price(): TypedPrice {
    this.accept('$');
    return this.field('a price', readTypedPrice);
  }

  duration(): Micros {
    const amount = this.take('a duration, such as 500ms');
    const unit = /\d$/.test(amount.text) && this.peek() ? this.take('a unit').text : '';
    return this.valueOf(readDuration(amount.text + unit), amount);
  }

  time(): Micros {
    const clock = this.take('a time of day');
    const half = this.accept('am', 'pm', 'a.m.', 'p.m.') ?? '';
    return this.valueOf(readTime(clock.text + half), clock);
  }

  /** Whether a dash, for a missing side, was next. */
  dash(): boolean {
    return this.accept('-') !== null;
  }

  skipRest(): void {
    this.index = this.tokens.length;
  }

  end(): void {
    const extra = this.peek();
    if (extra) this.fail(`Unexpected ${quoted(extra.text)}: the line is complete before it.`, extra);
  }

  private valueOf<T>(field: Field<T>, token: Token = this.last): T {
    return 'error' in field ? this.fail(field.error, token) : field.value;
  }
}
