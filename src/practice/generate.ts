import { Random } from '../engine/random.ts';
import { cited } from '../explain/citations.ts';
import { readBook } from '../scenario/reading/read.ts';
import { commandsOf, type Scenario } from '../scenario/statements.ts';
import { playScenario } from '../timeline/play.ts';
import { decidingEvents, isOurChoice } from './deciding.ts';
import { Dice } from './dice.ts';
import { factOf } from './facts.ts';
import { hashOf } from './link.ts';
import type { Choice, Question } from './question.ts';
import type { Line, Situation, Situations } from './situation.ts';
import { DISCRETION } from './situations/discretion.ts';
import { PEGS } from './situations/pegs.ts';
import { PRIORITY } from './situations/priority.ts';
import { RACE } from './situations/race.ts';
import { ROUTING } from './situations/routing.ts';
import { TRADE_NOW } from './situations/trade-now.ts';
import { TYPES } from './situations/types.ts';
import { inTopicOrder, titleOf, type TopicId } from './topics.ts';

export const SITUATIONS: Readonly<Record<TopicId, Situations>> = {
  priority: PRIORITY,
  types: TYPES,
  discretion: DISCRETION,
  race: RACE,
  routing: ROUTING,
  pegs: PEGS,
  'trade-now': TRADE_NOW,
};

/** Named in every question, so that a later default does not change a quiz. */
const EDITION = '2024-05';
const MOST_THROWS = 200;
const WRONG_CHOICES = { least: 2, most: 3 };

function scenarioOf(title: string, lines: readonly Line[]): { text: string; scenario: Scenario } {
  const written = lines.map((line) => (typeof line === 'string' ? line : line.line));
  const text = [`scenario ${title}`, `rules ${EDITION}`, ...written, ''].join('\n');
  const { scenarios, problems } = readBook(text);
  if (problems[0]) throw new Error(`${problems[0].message} in:\n${text}`);
  return { text, scenario: scenarios[0]! };
}

/** Plays a situation on the engine. Null if it turns on a modelled clause, or leaves too little to choose from. */
export function pose(
  { given, next, ask, ruling, principle, misconceptions }: Situation,
  title: string,
  random: Random,
): Omit<Question, 'number' | 'topic' | 'situation'> | null {
  const lines = [...given, ...next];
  const { text, scenario } = scenarioOf(title, lines);
  const askedAt = playScenario(scenarioOf(title, given).scenario).beats.length;
  const { beats, book } = playScenario(scenario);
  const before = beats.slice(0, askedAt).flatMap((beat) => beat.events);
  const events = beats.slice(askedAt).flatMap((beat) => beat.events);

  const { answer, settledBy } = ask.read({ events, book });
  const deciding = decidingEvents(before, events, ask.subject, settledBy);
  if (ruling.standing === 'modelled' || deciding.some(isOurChoice)) return null;

  const right: Choice = { label: answer, misconception: null, because: principle };
  const distinct = [right];
  for (const [misconception, label, because] of misconceptions) {
    if (distinct.every((choice) => choice.label !== label)) distinct.push({ label, misconception, because });
  }
  if (distinct.length <= WRONG_CHOICES.least) return null;
  const choices = random.shuffled(distinct.slice(0, WRONG_CHOICES.most + 1));

  const facts = commandsOf(scenario).map((command, index) => factOf(lines[index]!, command));
  return {
    given: facts.slice(0, given.length),
    next: facts.slice(given.length),
    prompt: ask.prompt,
    choices,
    right: choices.indexOf(right),
    ruling: cited(principle, ruling, scenario.settings.venue),
    text,
    askedAt,
  };
}

/** Deals the items like cards: all come up before any comes again. */
function deal<T>(items: readonly T[], turn: number, key: string): T {
  const round = Math.floor(turn / items.length);
  return new Random(hashOf(`${key} ${round}`)).shuffled(items)[turn % items.length]!;
}

/** Question `number`, from 1, of a quiz. It depends on its arguments alone. */
export function questionOf(seed: number, picked: readonly TopicId[], number: number): Question {
  const topics = inTopicOrder(picked);
  if (topics.length === 0) throw new Error('A quiz needs a topic');
  const topic = deal(topics, number - 1, `${seed}`);
  const turn = Math.floor((number - 1) / topics.length);
  const [situation, make] = deal(Object.entries(SITUATIONS[topic]), turn, `${seed} ${topic}`);
  for (let attempt = 0; attempt < MOST_THROWS; attempt++) {
    const dice = new Dice(hashOf(`${seed} ${number} ${attempt} ${situation}`));
    const posed = pose(make(dice), `Practice: ${titleOf(topic)}`, dice);
    if (posed) return { number, topic, situation, ...posed };
  }
  throw new Error(`No question could be made of "${situation}"`);
}
