import { groups, sum } from 'd3-array';
import { isUsers } from '../../../engine/ownership.ts';
import type { Token } from './token.ts';

/** Three or more venues at one price become one pill. Those in `named` keep their own. */
function pooled(quotes: readonly Token[], named: readonly string[]): Token[] {
  return groups(quotes, ({ side, price }) => `${side} ${price}`).flatMap(([place, all]) => {
    const others = all.filter((quote) => !named.includes(quote.name) && !quote.taken);
    const [first] = others;
    if (!first || all.length < 3 || others.length < 2) return all;
    const pool: Token = {
      ...first,
      key: `venues ${place}`,
      name: `${others.length} venues`,
      size: sum(others, (quote) => quote.size),
      tags: [],
      count: others.length,
      description: others.map((quote) => quote.description).join(', '),
    };
    return [pool, ...all.filter((quote) => !others.includes(quote))];
  });
}

/** In a running market chips are slim, and the market's own go by their size alone unless `named`. */
export function marketTokens(tokens: readonly Token[], named: readonly string[]): Token[] {
  const quotes = tokens.filter((token) => token.look === 'quote');
  const slimOf = ({ name }: Token): Token['slim'] =>
    isUsers(name) ? 'own' : named.includes(name) ? 'named' : 'quiet';
  return [
    ...tokens.flatMap((token): Token[] =>
      token.look === 'quote' ? [] : [{ ...token, slim: slimOf(token) }],
    ),
    ...pooled(quotes, named).map((token): Token => ({ ...token, slim: 'named' })),
  ];
}
