// Where the parts of a lesson go. Each edit is worked out from the lines alone, which count from 0.
import { nameKey } from '../../scenario/names.ts';
import { printBook } from '../../scenario/printing/print.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { tokenize } from '../../scenario/reading/tokens.ts';
import type { DraftedParts } from '../../timeline/drafting/draft.ts';
import { blockAround, isCommandLine, keywordOf, opensMarket, opensStep } from './lines.ts';
import { cutAfter, scenarioAt } from './place.ts';
import type { Part } from './templates.ts';

export interface Edited {
  readonly lines: readonly string[];
  /** The line whose words the author will want to change. */
  readonly cursor: number;
}

/** The command that the engine would write this part about; null if the cursor is by none that will do. */
export function subjectOf(part: Part, lines: readonly string[], at: number): number | null {
  const { first, last } = blockAround(lines, at);
  const commands = lines.flatMap((line, index) =>
    index >= first && index <= last && isCommandLine(line) ? index : [],
  );
  if (part === 'challenge') {
    const market = lines.findLastIndex((line, index) => index <= at && opensMarket(line));
    const hasStep = lines.slice(market + 1, last + 1).some(opensStep);
    return hasStep && keywordOf(lines[first] ?? '') !== 'challenge' ? (commands.at(-1) ?? null) : null;
  }
  const subject = commands.findLast((index) => index <= at);
  if (subject === undefined) return null;
  const step = keywordOf(lines[first] ?? '');
  // A question's choices are about its commands, so only one that was added at its end can be taken from it.
  if (step === 'ask') return subject !== commands[0] && subject === commands.at(-1) ? subject : null;
  return step === 'say' && part === 'step' && subject === commands[0] ? null : subject;
}

/** The market up to and with the subject, as scenario text; null if the subject cannot be read. */
export function marketUpTo(lines: readonly string[], subject: number): string | null {
  // Under a challenge a command is out of place, until it has a step of its own.
  const { scenarios, problems } = readBook(lines.toSpliced(subject, 0, 'say …').join('\n'));
  const line = subject + 2;
  if (problems.some((problem) => problem.line === line)) return null;
  return printBook([cutAfter(scenarioAt(scenarios, line), line)]);
}

/** A step cannot point at an order that only arrives in the next. */
function withoutPointing(line: string, names: readonly string[]): string[] {
  if (keywordOf(line) !== 'point') return [line];
  const pointed = tokenize(line).tokens.slice(1);
  const kept = pointed.filter(({ text }) => !names.includes(nameKey(text)));
  if (kept.length === pointed.length) return [line];
  return kept.length > 0 ? [`point ${kept.map(({ text }) => text).join(' ')}`] : [];
}

const spaced = (lines: readonly string[]): string[] => (lines.at(-1)?.trim() ? [...lines, ''] : [...lines]);

/** The lines with a drafted part in its place; null if the engine had none to offer. */
export function withPart(
  part: Part,
  lines: readonly string[],
  subject: number,
  drafted: DraftedParts,
): Edited | null {
  const words = drafted[part];
  if (words === null) return null;
  if (part === 'challenge') {
    const all = [...spaced(lines), ...words, ''];
    return { lines: all, cursor: all.findLastIndex(opensStep) };
  }
  const { first, last } = blockAround(lines, subject);
  const moved = lines.slice(subject, last + 1);
  const arriving = moved.filter(isCommandLine).map((line) => nameKey(tokenize(line).label?.text ?? ''));
  const above = spaced([
    ...lines.slice(0, first),
    ...lines.slice(first, subject).flatMap((line) => withoutPointing(line, arriving)),
  ]);
  const next = moved.findIndex((line, index) => index > 0 && isCommandLine(line));
  const [own, rest] = next < 0 ? [moved, []] : [moved.slice(0, next), moved.slice(next)];
  const isProved = own.some((line) => keywordOf(line) === 'expect');
  const step = [...words, ...own, ...(isProved ? [] : drafted.expectations)];
  return {
    lines: [
      ...above,
      ...(rest.length > 0 ? [...spaced(step), 'say Watch what follows.', ...rest] : step),
      ...lines.slice(last + 1),
    ],
    cursor: above.length,
  };
}
