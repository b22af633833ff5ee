import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { crc32, deflateRawSync } from 'node:zlib';
import { Random } from '../../engine/random.ts';
import { playScenario } from '../../timeline/play.ts';
import { isMarketData, textOfBook } from '../book-file.ts';
import { checkBook } from '../check-book.ts';
import { MAX_LINK_BYTES, MAX_PROBLEMS, MAX_STUDIED_RUN } from '../../text/limits.ts';
import { readLink, writeLink } from '../link.ts';
import { refuseLongRun, unlessTooLong } from '../long-runs.ts';
import { printBook } from '../printing/print.ts';
import { readLesson } from '../reading/read-lesson.ts';
import { readBook } from '../reading/read.ts';
import { missingRecordings } from '../recordings.ts';
import type { Scenario } from '../statements.ts';
import { LINE_END } from '../reading/tokens.ts';
import { scenariosOf } from './books.ts';
import { LONGEST_MESSAGE, tally, withBytesChanged, withWordsChanged, type Outcomes } from './mutate.ts';

/** Every lesson, and every scenario of the cases and examples. */
function samples(): string[] {
  return ['../cases/', '../../lessons/'].flatMap((path) => {
    const folder = new URL(path, import.meta.url);
    return readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.book'))
      .sort()
      .map((name) => readFileSync(new URL(name, folder), 'utf8'))
      .flatMap((text) => (/^lesson /m.test(text) ? text : text.split(/^(?=scenario )/m)));
  });
}

/** A long run has its own tests, and would leave time for few others. */
function isShort(scenario: Scenario): boolean {
  if (missingRecordings(scenario).length > 0) return false;
  return unlessTooLong(
    () => (refuseLongRun(scenario, MAX_STUDIED_RUN, 'here'), true),
    () => false,
  );
}

function reads(text: string): boolean {
  const { scenarios, problems } = readBook(text);
  assert(problems.length <= MAX_PROBLEMS);
  for (const { line, column, message } of problems) {
    assert(line >= 1 && line <= text.split(LINE_END).length && column >= 1, `line ${line}, column ${column}`);
    assert(message.length < LONGEST_MESSAGE, message);
    assert.doesNotMatch(message, /\p{Cc}/u);
  }
  if (problems.length > 0) return false;
  const saved = printBook(scenarios);
  assert.equal(printBook(scenariosOf(saved)).trim(), saved.trim());
  readLesson(text);
  if (!scenarios.every(isShort)) return true;
  checkBook(text);
  for (const { narration } of scenarios.flatMap((scenario) => playScenario(scenario).beats))
    assert.doesNotMatch(narration.sentence, /undefined|Infinity|\bNaN (?:shares|at)\b/);
  return true;
}

/** Throws unless each damaged scenario gives short errors with their places, or else saves, checks and plays. */
export function fuzzScenarios(seed: number, runs: number): Promise<Outcomes> {
  const random = Random.seeded(seed);
  const texts = samples();
  return tally('Scenarios', seed, runs, () => {
    const sample = random.pick(texts);
    const bytes = random.chance(0.3)
      ? withBytesChanged(random, Buffer.from(sample, random.pick(['utf8', 'utf16le', 'latin1'] as const)))
      : Buffer.from(withWordsChanged(random, sample, random.pick(texts)));
    isMarketData(bytes);
    const file = textOfBook(bytes);
    try {
      return 'text' in file && reads(file.text);
    } catch (cause) {
      throw new Error(JSON.stringify(file), { cause });
    }
  });
}

/** A code for any bytes, made as docs/sharing.md says, with no help from `writeLink`. */
export function codeOf(packed: Uint8Array): string {
  const body = `v1.x.${Buffer.from(packed).toString('base64url')}`;
  return `${body}.${crc32(body).toString(16).padStart(8, '0')}`;
}

/** Throws unless each damaged link is refused in few words, or gives just what was shared. */
export function fuzzLinks(seed: number, runs: number): Promise<Outcomes> {
  const random = Random.seeded(seed);
  const texts = samples();
  return tally('Links', seed, runs, () => {
    const shared = { text: random.pick(texts), beat: random.below(20) };
    const resealed = random.chance(0.5);
    const code = resealed
      ? codeOf(withBytesChanged(random, deflateRawSync(shared.text)))
      : Buffer.from(withBytesChanged(random, Buffer.from(writeLink(shared)!))).toString('latin1');
    const read = readLink(code);
    if ('fault' in read) assert(read.message.length < LONGEST_MESSAGE);
    else if (resealed) assert(read.text.length <= MAX_LINK_BYTES);
    else assert.deepEqual(read, shared);
    return !('fault' in read);
  });
}
