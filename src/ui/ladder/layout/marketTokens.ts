import { isUsers } from '../../../engine/ownership.ts';
import { placeOf, pooled } from './pills.ts';
import type { Token } from './token.ts';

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
