// Snippets: `${…}` is a field that Tab moves to. Each is sound as it stands in an ordinary market.

export type Part = 'step' | 'prediction' | 'challenge';

/** `name` is free for a new order, and a bid at `price` would only rest. */
export function templateOf(part: Part, name: string, price: string): string {
  switch (part) {
    case 'step':
      return `say \${Tell the learner what to look at.}\npoint ${name}\n${name}: \${buy 100 @ ${price}}`;
    case 'prediction':
      return [
        `ask \${${name} bids ${price} for 100. What happens?}`,
        'right ${Nothing trades.}',
        '  if ${no trade}',
        '  because ${No seller is within reach.}',
        `wrong \${${name} trades at once.}`,
        `  if \${${name} filled}`,
        '  because ${A bid trades only if it reaches an offer.}',
        `${name}: \${buy 100 @ ${price}}`,
      ].join('\n');
    case 'challenge':
      return [
        `challenge \${Rest a bid for 100 at ${price}.}`,
        `goal \${resting buy 100 @ ${price}}`,
        'hint ${Set the side, the shares and the limit on the ticket.}',
        `solution \${buy 100 @ ${price}}`,
        'because ${A bid that reaches no offer rests on the book.}',
      ].join('\n');
  }
}
