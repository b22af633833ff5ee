import { DEFAULT_SETTINGS, type Protocol, type Settings } from '../engine/commands.ts';
import type { CancelReason, RejectReason } from '../engine/events.ts';
import type { TypedPrice } from '../engine/price.ts';
import type { Side } from '../engine/side.ts';
import type { Instruction } from '../market/instructions.ts';
import type { Teaching } from './teaching.ts';

export interface TradeExpectation {
  readonly kind: 'trade';
  readonly buyer: string;
  readonly seller: string;
  readonly size: number;
  readonly price: TypedPrice;
  readonly taker?: string;
}

export interface IocExpectation {
  readonly kind: 'ioc';
  readonly order: string;
  readonly size: number;
  readonly price: TypedPrice;
  /** Null for this book. */
  readonly venue: string | null;
  readonly iso: boolean;
}

/** `shown` and `rangeEnd` are not checked if absent; null stands for `hidden` and `no range`. */
export interface RestingExpectation {
  readonly kind: 'resting';
  readonly order: string;
  readonly size: number;
  readonly price: TypedPrice;
  readonly shown?: TypedPrice | null;
  readonly rangeEnd?: TypedPrice | null;
}

export interface StatusExpectation {
  readonly kind: 'status';
  readonly order: string;
  readonly status: 'held' | 'filled' | 'in-flight' | 'cancelled' | 'rejected';
  readonly reason?: CancelReason | RejectReason;
}

export type Expectation =
  | TradeExpectation
  | IocExpectation
  | RestingExpectation
  | StatusExpectation
  | { readonly kind: 'none'; readonly of: 'trade' | 'ioc' }
  | {
      readonly kind: 'queue';
      readonly side: Side;
      readonly price: TypedPrice;
      readonly orders: readonly string[];
    }
  | { readonly kind: 'nbbo'; readonly buy: TypedPrice | null; readonly sell: TypedPrice | null };

export interface Port {
  readonly name: string;
  readonly protocol: Protocol;
  readonly tradeNow: boolean;
}

/** What a line says, apart from where it stands. */
export type StatementBody =
  | { readonly kind: 'command'; readonly command: Instruction }
  | ({ readonly kind: 'port' } & Port)
  | { readonly kind: 'expect'; readonly expectation: Expectation }
  | { readonly kind: 'comment'; readonly text: string };

export type Statement = StatementBody & {
  readonly line: number;
  /** What followed `#` on the same line. */
  readonly comment?: string;
};

export interface Scenario {
  readonly title: string | null;
  readonly line: number;
  readonly settings: Settings;
  readonly statements: readonly Statement[];
  /** The comments that open the file, above the first `scenario` line. */
  readonly preamble?: readonly string[];
  /** Its title came from a `lesson` line: it and the scenarios after it are that lesson's markets. */
  readonly startsLesson?: true;
  /** A lesson's own lines, kept apart so that whatever plays the market passes over them. */
  readonly teaching?: readonly Teaching[];
}

export const EMPTY_SCENARIO: Scenario = { title: null, line: 1, settings: DEFAULT_SETTINGS, statements: [] };

/** Everything that goes to the engine, in order. */
export function commandsOf(scenario: Scenario): Instruction[] {
  return scenario.statements.flatMap((statement) =>
    statement.kind === 'command' ? [statement.command] : [],
  );
}

/** `latency` and `hold` go to the engine too, but the language counts them as settings. */
export function isCommand(statement: StatementBody): boolean {
  return statement.kind === 'command' && statement.command.kind !== 'set';
}
