import { EDITIONS, type Edition } from '../engine/commands.ts';
import { switchesOf } from '../engine/editions.ts';
import { findFault, speaksOuch } from '../engine/validation.ts';
import { EDITION_NAMES, PROTOCOL_NAMES } from '../explain/describe.ts';
import { explainFault } from '../explain/faults.ts';
import { capitalise } from '../explain/words.ts';
import { checkScenario } from '../scenario/check.ts';
import { readBook } from '../scenario/reading/read.ts';
import type { Statement } from '../scenario/statements.ts';

/** Why a line does not mean, under its scenario's edition, what it means under another. */
export interface Remark {
  /** From 1. */
  readonly line: number;
  readonly message: string;
}

function remarkOn(statement: Statement, edition: Edition): string | null {
  const switches = switchesOf(edition);
  const when = `in ${EDITION_NAMES[edition]}`;
  if (statement.kind === 'port') {
    const { tradeNow, protocol } = statement;
    return tradeNow && switches.tradeNowByInstruction && speaksOuch(statement)
      ? `The port's Trade Now setting does nothing ${when}: ${PROTOCOL_NAMES[protocol]} uses an instruction instead (OLD-10).`
      : null;
  }
  if (statement.kind !== 'command') return null;
  const { command } = statement;
  if (command.kind === 'trade-now' && !switches.tradeNowByInstruction)
    return `There is no Trade Now instruction ${when}, so this changes nothing (OLD-10).`;
  if (command.kind === 'set' && command.setting === 'hold' && switches.pegsAreRefused)
    return `There is no hold period ${when}, so this changes nothing (OLD-8).`;
  if (command.kind !== 'order') return null;
  const fault = findFault(command.spec, edition);
  return fault && EDITIONS.some((other) => !findFault(command.spec, other))
    ? `Rejected ${when}. ${explainFault(fault, command.spec)}`
    : null;
}

/** The lines of a scenario that have no meaning in its edition, and its expectations that do not hold. */
export function remarksOn(text: string, tooLongToCheck = false): Remark[] {
  const [scenario] = readBook(text).scenarios;
  if (!scenario) return [];
  const meaningless = scenario.statements.flatMap((statement) => {
    const message = remarkOn(statement, scenario.settings.edition);
    return message ? { line: statement.line, message } : [];
  });
  const expects = scenario.statements.filter(({ kind }) => kind === 'expect');
  const unchecked = expects.map(({ line }) => ({
    line,
    message: 'not checked here, since the run is so long',
  }));
  const unmet = (tooLongToCheck || expects.length === 0 ? unchecked : checkScenario(scenario)).map(
    ({ line, message }) => ({
      line,
      message: `${capitalise(message)}.`,
    }),
  );
  return [...meaningless, ...unmet].sort((one, other) => one.line - other.line);
}
