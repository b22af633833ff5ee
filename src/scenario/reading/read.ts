import { startsFeed, type Instruction } from '../../market/instructions.ts';
import { onlooker } from '../../market/progress.ts';
import { Unreadable } from './cursor.ts';
import { isLessonWord, LESSON_WORDS, type LessonWord } from '../lesson-vocabulary.ts';
import {
  FILE_TOO_LARGE,
  MAX_FILE_BYTES,
  MAX_LESSON_LINES,
  MAX_LINE,
  MAX_LINES,
  MAX_PROBLEMS,
} from '../../text/limits.ts';
import { nameKey, Names } from '../names.ts';
import { plainText, unwrapped } from '../../text/plain-text.ts';
import type { Problem } from '../problem.ts';
import { readLine, type Meaning } from './read-line.ts';
import { TeachingReader, textAfter } from './read-teaching.ts';
import { EMPTY_SCENARIO, isCommand, type Scenario, type Statement } from '../statements.ts';
import { isStepWord } from '../teaching.ts';
import { LINE_END, tokenize, type Token, type TokenizedLine } from './tokens.ts';
import { FORMAT, KEYWORDS, SIDE_WORDS } from '../vocabulary.ts';
import { textFault } from '../../text/wrong-file.ts';

/** A scenario while its lines are being read. */
interface Draft {
  head: Omit<Scenario, 'statements'>;
  readonly statements: Statement[];
  readonly names: Names;
  hasCommand: boolean;
  hasFeed: boolean;
}

function draftOf({ statements, ...head }: Scenario): Draft {
  const names = new Names();
  for (const statement of statements) names.learn(statement);
  const hasFeed = statements.some((it) => it.kind === 'command' && startsFeed(it.command));
  return { head, statements: [...statements], names, hasCommand: statements.some(isCommand), hasFeed };
}

function finish({ head, statements }: Draft): Scenario {
  return { ...head, statements };
}

function definedNames(lines: readonly string[]): Set<string> {
  const defined = new Set<string>();
  for (const line of lines) {
    onlooker.advanced();
    if (line === '' || line.length > MAX_LINE) continue;
    // Only names of this shape are ever invented.
    const [, name] =
      /^\W*(?:(?:then|solution)\W+)?(?:quote\W+)?((?:buy|sell)\d+)\b/i.exec(plainText(unwrapped(line))) ?? [];
    if (name !== undefined) defined.add(nameKey(name));
  }
  return defined;
}

function placeFeed(draft: Draft, instruction: Instruction, keyword: Token): void {
  if (instruction.kind === 'advance' && !draft.hasFeed)
    throw new Unreadable(keyword, 'There is no market to advance. Start one first: market calm');
  if (!startsFeed(instruction)) return;
  if (draft.hasCommand)
    throw new Unreadable(keyword, `"${keyword.word}" must be the scenario's first command.`);
  draft.hasFeed = true;
}

const LESSON_KEYWORDS = Object.keys(LESSON_WORDS);

/** `hint: Open the ticket` is a slip, but `hint: buy 100` is an order. */
function refuseColon({ label, tokens: [first] }: TokenizedLine, also: readonly string[]): void {
  if (!label || Object.hasOwn(SIDE_WORDS, first?.word ?? '')) return;
  if (first?.text.startsWith('//'))
    throw new Unreadable(label, 'This is a link. Paste it in the address bar.');
  if (Object.hasOwn(KEYWORDS, label.word) || also.includes(label.word))
    throw new Unreadable(
      label,
      `Write "${label.word}" with no colon. A colon makes it the name of an order.`,
    );
}

class Reader {
  readonly earlier: Scenario[] = [];
  readonly problems: Problem[] = [];
  draft: Draft;
  /** Whether nothing but comments and `format` has been read, so that there is no scenario yet. */
  atTop: boolean;
  private sawCommand = false;
  private stopped = false;
  private lacksLessonLine = false;
  private defined: ReadonlySet<string> = new Set();
  /** Null unless the text is a lesson. */
  private lesson: TeachingReader | null = null;

  constructor(soFar: Scenario | null) {
    this.draft = draftOf(soFar ?? EMPTY_SCENARIO);
    this.atTop = soFar === null;
  }

  read(text: string): this {
    if (text.length > MAX_FILE_BYTES) return this.refuse(1, FILE_TOO_LARGE);
    // Some old editors end a file with Ctrl-Z.
    const body = text.endsWith('\x1A') ? text.slice(0, -1) : text;
    const lines = body.replace(/^\uFEFF/, '').split(LINE_END);
    const fault = textFault(text);
    if (fault !== null) return this.refuse(lines.findIndex((line) => line.includes('\0')) + 1 || 1, fault);
    let room = MAX_LINES;
    const excess = lines.findIndex((line) => line.trim() !== '' && --room < 0);
    if (excess >= 0)
      return this.refuse(excess + 1, `A file has at most ${MAX_LINES.toLocaleString('en-US')} lines.`);
    this.defined = definedNames(lines);
    for (const [index, line] of lines.entries()) {
      onlooker.advanced();
      if (this.stopped || this.problems.length >= MAX_PROBLEMS) break;
      if (this.lesson && index >= MAX_LESSON_LINES && line.trim() !== '') {
        this.refuse(index + 1, `A lesson has at most ${MAX_LESSON_LINES.toLocaleString('en-US')} lines.`);
        this.stopped = true;
      } else if (line.length <= MAX_LINE)
        this.attempt(index + 1, () => this.readOne(unwrapped(line), index + 1));
      else this.refuse(index + 1, `A line has at most ${MAX_LINE.toLocaleString('en-US')} characters.`);
    }
    // A step that was cut short would only give misleading errors.
    if (!this.stopped && this.problems.length < MAX_PROBLEMS) this.closeStep();
    if (this.lesson?.steps === 0 && this.problems.length === 0) {
      const { line } = this.earlier[0] ?? this.draft.head;
      this.refuse(line, 'A lesson needs a step: a "say", "ask" or "challenge" line.');
    }
    this.problems.sort((a, b) => a.line - b.line).splice(MAX_PROBLEMS);
    return this;
  }

  private refuse(line: number, message: string): this {
    this.problems.push({ line, column: 1, length: 1, message });
    return this;
  }

  private attempt(line: number, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const { token, message } = error;
      this.problems.push({ line, column: token.start + 1, length: token.text.length, message });
    }
  }

  private readOne(text: string, line: number): void {
    if (text === '') return;
    const tokenized = tokenize(text);
    const { label, comment } = tokenized;
    const first = label ?? tokenized.tokens[0];
    if (first && !label && isLessonWord(first.word)) return this.teach(first.word, first, text, line);
    const also = this.lesson ? LESSON_KEYWORDS : this.atTop ? ['lesson'] : [];
    refuseColon(tokenized, also);
    const meaning =
      first && readLine(text, tokenized, { names: this.draft.names, defined: this.defined, also });
    const kept = first && meaning && this.take(meaning, first, line, comment);
    if (!kept && comment !== null) this.draft.statements.push({ kind: 'comment', text: comment, line });
  }

  private teach(word: LessonWord, keyword: Token, text: string, line: number): void {
    if (word === 'lesson') {
      if (!this.atTop)
        throw new Unreadable(keyword, '"lesson" must be the first line of a file, which holds one lesson.');
      // Even with no title it is a lesson, so that the lines under it are not all called out of place.
      this.startScenario(null, line);
      this.atTop = false;
      this.lesson = new TeachingReader();
      this.draft.head = { ...this.draft.head, startsLesson: true };
      this.draft.head = { ...this.draft.head, title: textAfter(keyword, text) };
    } else if (this.lesson) {
      if (isStepWord(word)) this.closeStep();
      this.lesson.add({ word, keyword, text, line });
    } else if (!this.lacksLessonLine) {
      // One missing line is one error, however many lines depend on it.
      this.lacksLessonLine = true;
      throw new Unreadable(
        keyword,
        `"${word}" belongs in a lesson: a file that starts with "lesson" and a title.`,
      );
    }
  }

  private closeStep(): void {
    const { draft, defined, lesson } = this;
    if (!lesson) return;
    const read = lesson.close({ names: draft.names, defined }, (line, job) => this.attempt(line, job));
    draft.head = { ...draft.head, teaching: [...(draft.head.teaching ?? []), ...read] };
  }

  /** Returns whether the line became a statement, which carries its own comment. */
  private take(meaning: Meaning, keyword: Token, line: number, comment: string | null): boolean {
    const { draft } = this;
    if (meaning.kind === 'format') {
      this.checkFormat(meaning.format, keyword);
      return false;
    }
    if (meaning.kind === 'command' && this.lesson?.inChallenge) {
      const advice = 'Put "then" or "solution" before it, or move it above the challenge.';
      throw new Unreadable(keyword, `A challenge plays no commands of its own. ${advice}`);
    }
    if (meaning.kind === 'command') placeFeed(draft, meaning.command, keyword);
    if (meaning.kind === 'scenario') {
      this.closeStep();
      this.startScenario(meaning.title, line);
    } else if (meaning.kind === 'settings') {
      if (draft.hasCommand) {
        throw new Unreadable(keyword, `"${keyword.word}" must come before the scenario's first command.`);
      }
      draft.head = { ...draft.head, settings: { ...draft.head.settings, ...meaning.settings } };
    } else {
      draft.statements.push(comment === null ? { line, ...meaning } : { line, comment, ...meaning });
      draft.names.learn(meaning);
      if (isCommand(meaning)) draft.hasCommand = this.sawCommand = true;
    }
    this.atTop = false;
    return meaning.kind !== 'scenario' && meaning.kind !== 'settings';
  }

  private checkFormat(format: number, keyword: Token): void {
    if (format !== FORMAT) {
      // The lines of another format would only give misleading errors.
      this.stopped = true;
      const advice = format > FORMAT ? ' Open it with a newer Glassbook.' : '';
      throw new Unreadable(
        keyword,
        `This file is in format ${format}, and Glassbook reads format ${FORMAT}.${advice}`,
      );
    }
    if (this.sawCommand) throw new Unreadable(keyword, '"format" must come at the top of the file.');
  }

  private startScenario(title: string | null, line: number): void {
    const preamble = this.atTop
      ? this.draft.statements.flatMap((statement) => (statement.kind === 'comment' ? [statement.text] : []))
      : [];
    if (!this.atTop) this.earlier.push(finish(this.draft));
    this.draft = draftOf({ ...EMPTY_SCENARIO, title, line, ...(preamble.length > 0 && { preamble }) });
  }
}

/** Reads a whole file. A line with a problem is left out. Blank text holds no scenario. */
export function readBook(text: string): { scenarios: Scenario[]; problems: Problem[] } {
  const { earlier, draft, atTop, problems } = new Reader(null).read(text);
  return { scenarios: atTop && draft.statements.length === 0 ? [] : [...earlier, finish(draft)], problems };
}

/** Reads lines that follow `soFar`, numbering them from 1. A `scenario` line among them starts afresh. */
export function readMore(text: string, soFar: Scenario): { scenario: Scenario; problems: Problem[] } {
  const { draft, problems } = new Reader(soFar).read(text);
  return { scenario: finish(draft), problems };
}

/** Like `readMore` again and again, at a cost that does not grow with the scenario. A problem ends its use. */
export function readingOn(
  soFar: Scenario,
): (text: string) => { statements: Statement[]; problems: Problem[]; sameMarket: boolean } {
  const reader = new Reader(soFar);
  return (text) => {
    const { head, statements } = reader.draft;
    const known = statements.length;
    const { draft, problems } = reader.read(text);
    return { statements: statements.slice(known), problems, sameMarket: draft.head === head };
  };
}

/** The first of A to Z, A2 to Z2… that is free. */
export function nextOrderName(scenario: Scenario): string {
  const { names } = draftOf(scenario);
  for (let index = 0; ; index++) {
    const round = Math.floor(index / 26) + 1;
    const name = String.fromCharCode(65 + (index % 26)) + (round > 1 ? round : '');
    if (!names.isTaken(name)) return name;
  }
}
