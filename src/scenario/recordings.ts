import type { ReplaySpec } from '../market/instructions.ts';
import { isShelved, refusalOf } from '../market/recorded/shelf.ts';
import type { Problem } from './problem.ts';
import type { Scenario } from './statements.ts';
import { quoted } from '../text/wording.ts';

/** The `replay` lines whose files have not been read. */
export function missingRecordings({ statements }: Scenario): (Problem & { readonly spec: ReplaySpec })[] {
  return statements.flatMap((statement) => {
    if (statement.kind !== 'command' || statement.command.kind !== 'replay') return [];
    const { command: spec, line } = statement;
    const message =
      refusalOf(spec) ??
      `This replays ${quoted(spec.file)}, which is not open. Drop that file on the page first.`;
    return isShelved(spec) ? [] : { spec, line, column: 1, length: 'replay'.length, message };
  });
}
