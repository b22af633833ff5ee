import { textOfBook } from '../scenario/book-file.ts';
import { missingRecordings } from '../scenario/recordings.ts';
import type { Scenario } from '../scenario/statements.ts';
import { quoted } from '../text/wording.ts';
import { ScenarioError, type Fault } from './scenario-error.ts';

/** A file's bytes are decoded as the app and the command line decode them. */
export function textOf(source: string | Uint8Array): string {
  if (typeof source === 'string') return source;
  if (!ArrayBuffer.isView(source))
    throw new TypeError('Give scenario lines as a string, or a file’s bytes as a Uint8Array.');
  const read = textOfBook(source);
  if ('fault' in read) throw new ScenarioError([{ line: 1, message: read.fault }]);
  return read.text;
}

/** The library opens no files, so it replays only the samples. */
export function unplayableReplays(scenario: Scenario): Fault[] {
  return missingRecordings(scenario).map(({ line, spec }) => ({
    line,
    message: `A script can replay only the generated samples. For ${quoted(spec.file)}, use glassbook run --json.`,
  }));
}
