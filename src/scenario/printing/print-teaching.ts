import { formatPrice } from '../../engine/price.ts';
import type { Expectation, StatementBody } from '../statements.ts';
import type { Goal, TeachingBody } from '../teaching.ts';

/** The printers of the lines that a lesson's own lines contain. */
interface Printers {
  expectation(expectation: Expectation): string;
  statement(statement: StatementBody): string;
}

function printGoal(goal: Goal, print: Printers): string {
  const bound = 'side' in goal && goal.side === 'buy' ? 'at most' : 'at least';
  switch (goal.kind) {
    case 'traded':
      return [
        `${goal.side === 'buy' ? 'bought' : 'sold'} ${goal.size}`,
        goal.limit !== undefined && `${bound} ${formatPrice(goal.limit)}`,
        goal.role && `as ${goal.role}`,
        goal.contra && `${goal.side === 'buy' ? 'from' : 'to'} ${goal.contra}`,
      ]
        .filter(Boolean)
        .join(' ');
    case 'nothing-traded':
      return 'nothing traded';
    case 'rests':
      return `resting ${goal.side} ${goal.size} @ ${formatPrice(goal.price)}${goal.first ? ' first' : ''}`;
    case 'shows-price':
      return `shows ${bound} ${formatPrice(goal.limit)}`;
    case 'shows-size':
      return goal.size === 0 ? 'shows nothing' : `shows at most ${goal.size} shares`;
    case 'keeps-place':
      return 'keeps place';
    case 'outcome':
      return print.expectation(goal.expectation);
  }
}

export function printTeaching(body: TeachingBody, print: Printers): string {
  if ('text' in body) return `${body.kind === 'because' ? '  ' : ''}${body.kind} ${body.text}`;
  if ('names' in body) return `${body.kind} ${body.names.join(' ')}`;
  if ('statement' in body) return `${body.kind} ${print.statement(body.statement)}`;
  return body.kind === 'if'
    ? `  if ${print.expectation(body.expectation)}`
    : `goal ${printGoal(body.goal, print)}`;
}
