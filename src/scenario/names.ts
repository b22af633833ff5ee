import type { Side } from '../engine/side.ts';
import { startsFeed } from '../market/instructions.ts';
import { Unreadable } from './reading/cursor.ts';
import { MAX_NAME } from '../text/limits.ts';
import type { Port, StatementBody } from './statements.ts';
import type { Token } from './reading/tokens.ts';
import { DEFAULT_VENUE, RESERVED } from './vocabulary.ts';
import { quoted, suggesting } from '../text/wording.ts';

/** What is left of a name when its letter case is ignored. */
export function nameKey(name: string): string {
  return name.normalize().toLowerCase();
}

/** Why this cannot name an order, a venue or a port; null if it can. */
export function nameFault(name: string): string | null {
  if (name.length > MAX_NAME) return `A name has at most ${MAX_NAME} characters.`;
  if (RESERVED.includes(nameKey(name))) return `${quoted(name)} is a reserved word. Choose another name.`;
  if (/^\p{L}[\p{L}\p{M}\d_]*$/u.test(name)) return null;
  return `${quoted(name)} is not a name. A name is a letter followed by letters, digits or _.`;
}

export function validName(token: Token): string {
  const fault = nameFault(token.text);
  if (fault !== null) throw new Unreadable(token, fault);
  return token.text;
}

/** The orders, venues and ports of one scenario, each in its first spelling. */
export class Names {
  readonly orders = new Map<string, string>();
  readonly venues = new Map([[nameKey(DEFAULT_VENUE), DEFAULT_VENUE]]);
  readonly ports = new Map<string, Port>();
  private readonly unnamed = { buy: 0, sell: 0 };
  private hasMarket = false;

  /** Learns the name that a statement defines, once all of its line has been read. */
  learn(statement: StatementBody): void {
    if (statement.kind === 'port') this.ports.set(nameKey(statement.name), statement);
    if (statement.kind !== 'command') return;
    const { command } = statement;
    if (startsFeed(command)) this.hasMarket = true;
    if (command.kind === 'order') this.orders.set(nameKey(command.spec.name), command.spec.name);
    if (command.kind === 'quote') this.venues.set(nameKey(command.quote.venue), command.quote.venue);
  }

  /** One that can learn names without this one knowing them. */
  copy(): Names {
    const copy = new Names();
    copy.hasMarket = this.hasMarket;
    for (const [key, name] of this.orders) copy.orders.set(key, name);
    for (const [key, name] of this.venues) copy.venues.set(key, name);
    for (const [key, port] of this.ports) copy.ports.set(key, port);
    return copy;
  }

  isTaken(name: string): boolean {
    return this.orders.has(nameKey(name)) || this.venues.has(nameKey(name));
  }

  newOrder(token: Token): string {
    if (!this.orders.has(nameKey(token.text))) return validName(token);
    throw new Unreadable(token, `The name ${quoted(token.text)} is already used by another order.`);
  }

  /** `Buy1`, `Sell1`…, passing over the names that later lines define. */
  invent(side: Side, definedLater: ReadonlySet<string>): string {
    for (;;) {
      const name = `${side === 'buy' ? 'Buy' : 'Sell'}${++this.unnamed[side]}`;
      if (!this.isTaken(name) && !definedLater.has(nameKey(name))) return name;
    }
  }

  /** `also` holds keywords that could have stood here, for the suggestion. */
  order(token: Token, also: readonly string[] = []): string {
    return find(token, 'order', [this.orders], also);
  }

  venue(token: Token): string {
    return find(token, 'venue', [this.venues]);
  }

  /** Either side of a trade. */
  party(token: Token): string {
    return this.marketOrder(token) ?? find(token, 'order or venue', [this.orders, this.venues]);
  }

  /** An order of a generated or recorded market. No line defines it, and only an `expect` line may name it. */
  marketOrder({ text }: Token): string | null {
    return this.hasMarket && /^[a-z]{1,8}-\w{1,40}$/i.test(text) ? text.toUpperCase() : null;
  }
}

/** A slip is looked for among this many of the latest names. */
const SUGGESTED_FROM = 1_000;

function find(
  token: Token,
  what: string,
  among: Map<string, string>[],
  also: readonly string[] = [],
): string {
  for (const names of among) {
    const name = names.get(nameKey(token.text));
    if (name !== undefined) return name;
  }
  const known = [...also, ...among.flatMap((names) => [...names.values()].slice(-SUGGESTED_FROM))];
  throw new Unreadable(token, suggesting(`No ${what} is named ${quoted(token.text)}`, token.text, known));
}
