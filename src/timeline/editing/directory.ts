import { nameKey } from '../../scenario/names.ts';
import { nextOrderName } from '../../scenario/reading/read.ts';
import { EMPTY_SCENARIO, isCommand, type Port, type Statement } from '../../scenario/statements.ts';
import type { Chain } from '../chain.ts';
import type { Line, Log, Typed } from '../log/log.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/**
 * Which line of a log defines each name. The reader is handed only the statements that matter to the text in
 * hand, so that reading one more line does not cost more as the log grows. `count` says how many lines precede it.
 */
export class Directory {
  /** The typed lines, in order and by index. A feed's lines define no names. */
  private readonly links: NonNullable<Chain<Typed>>[] = [];
  private readonly lines = new Map<number, Statement>();
  private readonly orders = new Map<string, number>();
  /** Ports, venues, and the first command, after which the settings are fixed. */
  private readonly fixtures = new Map<string, number>();

  /** Costs as much as the two logs differ. */
  follow(log: Log): this {
    const fresh: typeof this.links = [];
    let shared = log.last?.typed ?? null;
    for (; shared && shared !== this.links[shared.item.count - 1]; shared = shared.earlier)
      fresh.push(shared);
    for (const { item } of this.links.splice(shared?.item.count ?? 0)) {
      for (const [map, key] of this.keysOf(this.lines.get(item.index) as Statement))
        if (map.get(key) === item.index) map.delete(key);
      this.lines.delete(item.index);
    }
    for (const link of fresh.reverse()) {
      const { index } = link.item;
      const { statement } = log.line(index) as Line;
      for (const [map, key] of this.keysOf(statement)) if (!map.has(key)) map.set(key, index);
      this.lines.set(index, statement);
      this.links.push(link);
    }
    return this;
  }

  /** What the reader must know to read `text`. The `recent` orders give it names to suggest. */
  excerpt(count: number, text: string, recent: readonly string[]): Statement[] {
    const words = text.normalize().match(/[\p{L}\p{M}\d_]+/gu) ?? [];
    // An order without a name gets the first free one of Buy1, Buy2…
    const invented = ['buy', 'sell'].flatMap((side) => {
      const names: string[] = [];
      for (let number = 1, free = 0; free <= words.length; number++) {
        if (this.hasOrder(count, side + number)) names.push(side + number);
        else free += 1;
      }
      return names;
    });
    return this.statements(count, [...recent, ...invented, ...words]);
  }

  nextName(count: number): string {
    const names: string[] = [];
    for (let round = 1; ; round++) {
      const batch = LETTERS.map((letter) => letter + (round > 1 ? round : ''));
      names.push(...batch);
      if (!batch.every((name) => this.isTaken(count, name))) break;
    }
    return nextOrderName({ ...EMPTY_SCENARIO, statements: this.statements(count, names) });
  }

  /** `stem`, or else the first free one of `stem2`, `stem3`… */
  freeName(count: number, stem: string): string {
    let name = stem;
    for (let number = 2; this.isTaken(count, name); number++) name = stem + number;
    return name;
  }

  ports(count: number): Port[] {
    return this.statements(count, []).flatMap((statement) =>
      statement.kind === 'port'
        ? { name: statement.name, protocol: statement.protocol, tradeNow: statement.tradeNow }
        : [],
    );
  }

  private hasOrder(count: number, name: string): boolean {
    return (this.orders.get(nameKey(name)) ?? count) < count;
  }

  private isTaken(count: number, name: string): boolean {
    return this.hasOrder(count, name) || (this.fixtures.get(`venue ${nameKey(name)}`) ?? count) < count;
  }

  /** The fixtures, and the orders of these names. */
  private statements(count: number, names: readonly string[]): Statement[] {
    const indexes = new Set([
      ...this.fixtures.values(),
      ...names.map((name) => this.orders.get(nameKey(name)) ?? count),
    ]);
    return [...indexes].flatMap((index) => (index < count ? (this.lines.get(index) as Statement) : []));
  }

  private keysOf(statement: Statement): [Map<string, number>, string][] {
    if (statement.kind === 'port') return [[this.fixtures, `port ${nameKey(statement.name)}`]];
    if (statement.kind !== 'command' || !isCommand(statement)) return [];
    const { command } = statement;
    const keys: [Map<string, number>, string][] = [[this.fixtures, 'command']];
    if (command.kind === 'order') keys.push([this.orders, nameKey(command.spec.name)]);
    if (command.kind === 'quote') keys.push([this.fixtures, `venue ${nameKey(command.quote.venue)}`]);
    return keys;
  }
}
