import { DEFAULT_SETTINGS, type AnyCommand, type Settings } from '../../engine/commands.ts';
import { Engine } from '../../engine/engine.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { groupBeats, type BeatEvents } from '../../timeline/beats.ts';
import { RebuiltBook } from '../../timeline/book/rebuilt-book.ts';
import { enact, sceneOf } from '../../timeline/scene.ts';
import { forecast } from '../forecast.ts';
import { narrate, narratePublic } from '../narrate.ts';
import type { Explanation, Narration } from '../narration.ts';
import { explainEnding, explainHindrance } from '../why.ts';

export interface Told extends Narration, BeatEvents {
  readonly publicSentence: string | null;
}

/** Runs commands through the real engine, and keeps all that is said of them. */
export class Story {
  readonly engine: Engine;
  readonly book: RebuiltBook;
  readonly beats: Told[] = [];
  /** Of the last command. */
  latest: Told[] = [];
  forecast: Explanation[] = [];

  constructor(settings: Settings = DEFAULT_SETTINGS) {
    this.engine = new Engine(settings);
    this.book = new RebuiltBook(settings);
  }

  run(command: AnyCommand): this {
    const { before } = sceneOf(this.book);
    const events = this.engine.apply(command);
    this.latest = groupBeats(events).map((beat) => {
      const scene = enact(this.book, beat, this.beats.length + 1);
      const told = {
        ...beat,
        ...narrate(beat.lead, beat.events, scene),
        publicSentence: narratePublic(beat.lead, beat.events, scene),
      };
      this.beats.push(told);
      return told;
    });
    const name = command.kind === 'order' ? command.spec.name : 'order' in command ? command.order : null;
    this.forecast = forecast(events, sceneOf(this.book, before), name);
    return this;
  }

  why(name: string): Explanation[] {
    const scene = sceneOf(this.book);
    if (!this.engine.order(name)) return [explainEnding(name, scene)];
    return this.engine.whyNot(name).map((hindrance) => explainHindrance(hindrance, name, scene));
  }
}

/** The story of one scenario, given as its lines. */
export function tell(...lines: string[]): Story {
  const { scenarios, problems } = readBook(lines.join('\n'));
  const [scenario] = scenarios;
  if (!scenario || problems.length > 0) throw new Error(`Unreadable scenario: ${JSON.stringify(problems)}`);
  const story = new Story(scenario.settings);
  for (const statement of scenario.statements) if (statement.kind === 'command') story.run(statement.command);
  return story;
}
