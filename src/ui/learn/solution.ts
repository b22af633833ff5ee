import { formatPrice } from '../../engine/price.ts';
import { describeOrder } from '../../explain/describe.ts';
import { count } from '../../explain/words.ts';
import type { ChallengeStep } from '../../scenario/lesson.ts';
import { printStatement } from '../../scenario/printing/print.ts';
import { readBook } from '../../scenario/reading/read.ts';
import type { Statement } from '../../scenario/statements.ts';

const statementsIn = (text: string): readonly Statement[] => readBook(text).scenarios[0]?.statements ?? [];

/** The solution's lines, read where they belong: after the set-up, whose orders and ports they may name. */
export function solutionOf({ before, solution }: ChallengeStep): readonly Statement[] {
  return statementsIn(before + solution).slice(statementsIn(before).length);
}

function inWords(statement: Statement): string[] {
  // The order that uses a port says so itself.
  if (statement.kind !== 'command') return [];
  const { command } = statement;
  switch (command.kind) {
    case 'order':
      return [`${describeOrder(command.spec)}.`];
    case 'cancel':
      return [`Cancel ${command.order}.`];
    case 'trade-now':
      return [`Send the Trade Now instruction for ${command.order}.`];
    case 'modify': {
      const size = command.size !== undefined && `${count(command.size)} open shares`;
      const limit = command.price !== undefined && `a limit of ${formatPrice(command.price)}`;
      return [`Modify ${command.order} to ${[size, limit].filter(Boolean).join(' and ')}.`];
    }
    default:
      return [printStatement(statement)];
  }
}

/** In the ticket's words, since a learner need not know the scenario language. */
export function solutionInWords(step: ChallengeStep): string[] {
  return solutionOf(step).flatMap(inWords);
}
