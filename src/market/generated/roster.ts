import { opposite, type Side } from '../../engine/side.ts';
import { levels, type Role } from './participants.ts';
import { lead, rungOf } from './rungs.ts';
import type { Scene } from './scene.ts';

export interface Resting {
  readonly name: string;
  readonly role: Role;
  readonly side: Side;
  /** The count of commands at which its owner loses patience. */
  readonly until: number;
}

/** The market's own resting orders, oldest first. Some may have filled since they were last looked at. */
export class Roster {
  private orders: Resting[] = [];
  private turn = 0;

  clone(): Roster {
    return Object.assign(new Roster(), { orders: this.orders.slice(), turn: this.turn });
  }

  add(order: Resting): void {
    this.orders.push(order);
  }

  count(role: Role, side: Side): number {
    let count = 0;
    for (const order of this.orders) if (order.role === role && order.side === side) count++;
    return count;
  }

  oldest(role: Role, side: Side): Resting | undefined {
    return this.orders.find((order) => order.role === role && order.side === side);
  }

  remove(order: Resting): void {
    this.orders.splice(this.orders.indexOf(order), 1);
  }

  /** Looks at the next order in turn, and gives it up if its owner would now cancel it. */
  review(scene: Scene, sent: number): Resting | null {
    this.turn = this.turn + 1 < this.orders.length ? this.turn + 1 : 0;
    const order = this.orders[this.turn];
    if (!order) return null;
    const state = scene.outlook.order(order.name);
    if (state && (state.inFlight > 0 || !unwanted(scene, order, state.price, sent))) return null;
    this.orders.splice(this.turn--, 1);
    return state && order;
  }
}

/** It has waited too long, or the market has left it behind, or is about to run it over. */
function unwanted(scene: Scene, { side, role, until }: Resting, price: number | null, sent: number): boolean {
  if (sent >= until) return true;
  if (price === null || role === 'PG') return false;
  const rung = rungOf(price);
  const fromTouch = lead(side, rung, scene.touch(side));
  if (fromTouch < -levels(scene)) return true;
  return role === 'MM' ? fromTouch > 1 : lead(side, rung, scene.touch(opposite(side))) >= 0;
}
