import { nameKey } from '../scenario/names.ts';
import { nextOrderName } from '../scenario/read.ts';
import { EMPTY_SCENARIO, isCommand, type Port, type Statement } from '../scenario/statements.ts';
import type { Line, Log } from './log.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];

/**
 * Which line of a log defines each name. The reader is handed only the statements that matter to the text in
 * hand, so that reading one more line does not cost more as the log grows. `count` says how many lines precede it.
 */
export class Directory {
  private readonly lines: Line[] = [];
  private readonly orders = new Map<string, number>();
  /** Ports, venues, and the first command, after which the settings are fixed. */
  private readonly fixtures = new Map<string, number>();

  /** Costs as much as the two logs differ. */
  follow(log: Log): this {
    while (this.lines.length > 0 && this.lines.at(-1) !== log.line(this.lines.length - 1)) {
      const { statement } = this.lines.pop() as Line;
      for (const [map, key] of this.keysOf(statement))
        if (map.get(key) === this.lines.length) map.delete(key);
    }
    for (const line of log.lines(this.lines.length)) {
      for (const [map, key] of this.keysOf(line.statement))
        if (!map.has(key)) map.set(key, this.lines.length);
      this.lines.push(line);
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
    return [...indexes].flatMap((index) => (index < count ? (this.lines[index] as Line).statement : []));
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
