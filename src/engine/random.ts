/**
 * Mulberry32. ROUTE-6 and OLD-5 draw from it, so it must never change: saved scenarios would replay differently.
 * Its whole state is one number, which makes it easy to copy.
 */
export class Random {
  constructor(public state: number) {}

  /** People try seeds 1, 2, 3, whose first draws would otherwise all fall the same way. */
  static seeded(seed: number): Random {
    return new Random(Math.imul(seed, 0x9e3779b1));
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]!;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(this.below(left.length), 1)[0]!);
  }
}
