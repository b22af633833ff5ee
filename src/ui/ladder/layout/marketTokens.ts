import { groups, sum } from 'd3-array';
import { isUsers } from '../../../engine/ownership.ts';
import type { Token } from './token.ts';

const placeOf = ({ side, price }: Token): string => `${side} ${price}`;

/** The venues at one price become one pill, apart from one that is in the news. */
function pooled(quotes: readonly Token[], named: readonly string[]): Token[] {
  return groups(quotes, placeOf).flatMap(([place, all]) => {
    const others = all.filter((quote) => !named.includes(quote.name) && !quote.taken);
    const [first] = others;
    if (!first || others.length < 2) return all;
    const pool: Token = {
      ...first,
      key: `venues ${place}`,
      name: `${others.length} away`,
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
  // A pill gives up its name to make room for the user's orders.
  const shared = new Set(tokens.filter(({ look, name }) => look !== 'quote' && isUsers(name)).map(placeOf));
  const slimOf = ({ name }: Token): Token['slim'] =>
    isUsers(name) ? 'own' : named.includes(name) ? 'named' : 'quiet';
  return [
    ...tokens.flatMap((token): Token[] =>
      token.look === 'quote' ? [] : [{ ...token, slim: slimOf(token) }],
    ),
    ...pooled(quotes, named).map((token): Token => ({
      ...token,
      slim: shared.has(placeOf(token)) ? 'quiet' : 'named',
    })),
  ];
}
