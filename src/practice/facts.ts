import type { Instruction } from '../market/instructions.ts';
import { formatPrice } from '../engine/price.ts';
import { describeOrder } from '../explain/describe.ts';
import type { Fact } from './question.ts';
import type { Line } from './situation.ts';

export function factOf(line: Line, command: Instruction): Fact {
  if (typeof line !== 'string') return { order: null, words: line.words };
  if (command.kind === 'order') {
    const { spec } = command;
    // The default type goes unsaid, unless the question is about it.
    const type = line.includes('price-to-comply') ? ', Price to Comply' : '';
    return { order: { name: spec.name, side: spec.side }, words: describeOrder(spec) + type };
  }
  if (command.kind !== 'quote') throw new Error(`The line "${line}" needs words of its own`);
  const { venue, buy, sell } = command.quote;
  const bid = buy ? `bids ${formatPrice(buy.price)}` : 'has no bid';
  const offer = sell ? `offers ${formatPrice(sell.price)}` : 'has no offer';
  return {
    order: null,
    words: `${venue === 'AWAY' ? 'The away market' : `${venue}, an away venue,`} ${bid} and ${offer}`,
  };
}
