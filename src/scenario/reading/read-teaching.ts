import { startsFeed } from '../../market/instructions.ts';
import { Cursor, Unreadable } from './cursor.ts';
import type { LessonWord } from '../lesson-vocabulary.ts';
import { MAX_STEPS } from '../../text/limits.ts';
import type { Names } from '../names.ts';
import { readExpectation } from './read-expectation.ts';
import { readGoal } from './read-goal.ts';
import { readLine, type Context } from './read-line.ts';
import type { StatementBody } from '../statements.ts';
import { isStepWord, type StepWord, type Teaching, type TeachingBody } from '../teaching.ts';
import { tokenize, type Token } from './tokens.ts';

type Word = Exclude<LessonWord, 'lesson'>;

/** A line that starts with one of a lesson's words. */
export interface RawLine {
  readonly word: Word;
  readonly keyword: Token;
  readonly text: string;
  readonly line: number;
}

/** Runs `read`, and records an `Unreadable` as that line's problem. */
export type Attempt = (line: number, read: () => void) => void;

const UNDER: Partial<Record<Word, StepWord>> = {
  right: 'ask',
  wrong: 'ask',
  yours: 'challenge',
  then: 'challenge',
  goal: 'challenge',
  hint: 'challenge',
  solution: 'challenge',
};

/** From the line as written, so that it keeps its own dashes, quotation marks and `#`. */
export function textAfter(keyword: Token, line: string): string {
  const end = keyword.start + keyword.text.length;
  const text = line.slice(end).replace(/\s+/g, ' ').trim();
  if (text !== '') return text;
  const what = keyword.word === 'lesson' ? 'its title' : 'its text';
  throw new Unreadable({ text: ' ', word: '', start: end }, `After "${keyword.word}", expected ${what}.`);
}

/** The command after `then` or `solution`. Its names are added to the context's. */
function readMove({ word, keyword, text }: RawLine, context: Context): StatementBody {
  const end = keyword.start + keyword.text.length;
  const rest = ' '.repeat(end) + text.slice(end);
  const tokenized = tokenize(rest);
  const first = tokenized.label ?? tokenized.tokens[0];
  if (!first) throw new Unreadable(keyword, `After "${word}", expected a command, such as sell 100 @ 11.02.`);
  const meaning = readLine(rest, tokenized, context);
  if (meaning.kind !== 'command' && !(meaning.kind === 'port' && word === 'solution'))
    throw new Unreadable(first, `"${word}" takes a command, and "${first.word}" is not one.`);
  if (meaning.kind === 'command' && startsFeed(meaning.command))
    throw new Unreadable(first, `"${first.word}" must be the scenario's first command.`);
  context.names.learn(meaning);
  return meaning;
}

function readBody(raw: RawLine, context: Context): TeachingBody {
  const { word: kind, keyword, text } = raw;
  if (kind === 'then' || kind === 'solution') return { kind, statement: readMove(raw, context) };
  if (kind !== 'point' && kind !== 'yours' && kind !== 'if' && kind !== 'goal')
    return { kind, text: textAfter(keyword, text) };

  const { names } = context;
  const cursor = new Cursor(tokenize(text).tokens.slice(1), keyword);
  if (kind === 'point' || kind === 'yours') {
    const listed: string[] = [];
    do {
      const token = cursor.take('the name of an order');
      listed.push(kind === 'point' ? names.party(token) : names.order(token));
    } while (cursor.peek());
    return { kind, names: listed };
  }
  const body: TeachingBody =
    kind === 'if'
      ? { kind, expectation: readExpectation(cursor, names) }
      : { kind, goal: readGoal(cursor, names) };
  cursor.end();
  return body;
}

/** Gathers a lesson's own lines. They may name orders that come later in their step, so each step is read at its end. */
export class TeachingReader {
  steps = 0;
  private step: RawLine | null = null;
  private waiting: RawLine[] = [];
  private hasAbout = false;
  private hasChoice = false;
  private hasBecause = false;

  get inChallenge(): boolean {
    return this.step?.word === 'challenge';
  }

  /** Throws `Unreadable` if the line is out of place. The step before must have been closed. */
  add(raw: RawLine): void {
    const { word } = raw;
    const fault = this.faultOf(word);
    if (fault !== null) throw new Unreadable(raw.keyword, fault);
    this.waiting.push(raw);
    if (isStepWord(word)) {
      this.step = raw;
      this.steps += 1;
      this.hasChoice = this.hasBecause = false;
    } else if (word === 'right' || word === 'wrong') [this.hasChoice, this.hasBecause] = [true, false];
    else if (word === 'because') this.hasBecause = true;
    else if (word === 'about') this.hasAbout = true;
  }

  /** Ends the open step, and gives its lines in order. */
  close(context: Context, attempt: Attempt): Teaching[] {
    const { waiting, step } = this;
    // A challenge's orders are its own. Its goals know those of `then`, but not the solution's, which a learner names freely.
    const scope = (): Names => (this.inChallenge ? context.names.copy() : context.names);
    const [market, learner] = [scope(), scope()];
    const read: Teaching[] = [];
    const movesFirst = waiting.toSorted((a, b) => Number(b.word === 'then') - Number(a.word === 'then'));
    for (const raw of movesFirst) {
      attempt(raw.line, () => {
        const names = raw.word === 'solution' ? learner : raw.word === 'yours' ? context.names : market;
        // An unnamed order of the solution passes over the names of the market's moves.
        const defined =
          raw.word === 'solution' ? new Set([...context.defined, ...market.orders.keys()]) : context.defined;
        const body = readBody(raw, { names, defined });
        const comment = 'text' in body ? null : tokenize(raw.text).comment;
        read.push({ ...body, line: raw.line, ...(comment !== null && { comment }) });
      });
    }
    const lack = this.lackOfStep();
    if (step && lack !== null) {
      attempt(step.line, () => {
        throw new Unreadable(step.keyword, lack);
      });
    }
    this.waiting = [];
    this.step = null;
    return read.sort((a, b) => a.line - b.line);
  }

  /** What a learner could not get past. */
  private lackOfStep(): string | null {
    if (this.step?.word === 'ask' && !this.hasChoice)
      return 'A question needs choices: put "right" and "wrong" lines under it.';
    const hasGoal = this.waiting.some(({ word }) => word === 'goal');
    return this.inChallenge && !hasGoal ? 'A challenge needs a "goal" line under it.' : null;
  }

  private faultOf(word: Word): string | null {
    const step = this.step?.word;
    if (isStepWord(word)) return this.steps < MAX_STEPS ? null : `A lesson has at most ${MAX_STEPS} steps.`;
    switch (word) {
      case 'about':
        if (this.hasAbout) return 'A lesson has one "about" line.';
        return this.steps > 0 ? '"about" belongs above the first step.' : null;
      case 'point':
        return step ? null : '"point" belongs under a "say", "ask" or "challenge" line.';
      case 'if':
        return step === 'ask' && this.hasChoice ? null : '"if" belongs under a "right" or "wrong" line.';
      case 'because':
        if (step !== 'challenge' && !(step === 'ask' && this.hasChoice))
          return '"because" belongs under a "right", "wrong" or "challenge" line.';
        if (!this.hasBecause) return null;
        return `A ${step === 'ask' ? 'choice' : 'challenge'} has one "because" line.`;
      default:
        if (step === UNDER[word]) return null;
        return `"${word}" belongs under ${UNDER[word] === 'ask' ? 'an "ask"' : 'a "challenge"'} line.`;
    }
  }
}
