import { snippet } from '@codemirror/autocomplete';
import { isolateHistory } from '@codemirror/commands';
import { formatPrice, isValidPrice, tickBehind } from '../../engine/price.ts';
import { isLesson } from '../../scenario/read-lesson.ts';
import { editor } from './editor.ts';
import { readingOf } from './language.ts';
import { blockAround, isCommandLine, keywordOf } from './lines.ts';
import { freeNameAt, placeOf } from './place.ts';
import { previewSession, timeline } from './session.ts';
import { templateOf, type Part } from './templates.ts';

const linesNow = (): string[] => editor.state.doc.toJSON();
const cursorLine = (): number => editor.state.doc.lineAt(editor.state.selection.main.head).number;

/** Steps belong in a lesson, so a scenario becomes one. */
function makeLesson(): void {
  const { doc } = editor.state;
  if (isLesson(doc.toString())) return;
  const index = linesNow().findIndex((line) => !['', 'format'].includes(keywordOf(line)));
  const { from, text } = doc.line(index < 0 ? doc.lines : index + 1);
  const changes = editor.state.changes(
    keywordOf(text) === 'scenario'
      ? {
          from,
          to: from + text.length,
          insert: text.replace(/scenario\s*$/i, 'lesson My lesson').replace(/^\s*scenario/i, 'lesson'),
        }
      : { from, insert: 'lesson My lesson\n' },
  );
  editor.dispatch({ changes, selection: editor.state.selection.map(changes, 1) });
}

/** A price at which a bid would only rest, in the market on the ladder. */
function restingPrice(): string {
  const book = previewSession.getState().snapshot?.book;
  const prices = [book?.nbbo.buy, book?.nbbo.sell, book?.levels.sell[0]?.price].flatMap(
    (price) => price ?? [],
  );
  const lowest = prices.toSorted((a, b) => a - b)[0];
  const price = lowest && tickBehind('buy', lowest);
  return price && isValidPrice(price) ? formatPrice(price) : '11.00';
}

/** Whether the line is a command that can open a step of its own, and is not already what a prediction asks about. */
function canBeAsked(lines: readonly string[], index: number): boolean {
  const { first, last } = blockAround(lines, index);
  if (!isCommandLine(lines[index] ?? '') || lines.slice(index + 1, last + 1).some(isCommandLine))
    return false;
  return keywordOf(lines[first] ?? '') !== 'ask' || lines.slice(first, index).some(isCommandLine);
}

/** Writes a prediction above the cursor's command, from what the engine does with it. */
async function askAboutCommand(): Promise<boolean> {
  const { doc } = editor.state;
  const [lines, line] = [linesNow(), cursorLine()];
  const { scenarios, problems } = readingOf(doc);
  if (!canBeAsked(lines, line - 1) || problems.some((problem) => problem.line === line)) return false;
  const asked = await (await timeline).draftPrediction(placeOf(lines, scenarios, line).market);
  if (asked === null || editor.state.doc !== doc) return false;
  const { from } = doc.line(line);
  const gap = lines[line - 2]?.trim() ? '\n' : '';
  editor.dispatch({
    changes: { from, insert: `${gap}${asked}\n` },
    selection: { anchor: from + gap.length + asked.indexOf('\n') },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  return true;
}

/** Adds a part after the step that the cursor is in. */
export async function insert(part: Part): Promise<void> {
  makeLesson();
  editor.focus();
  if (part === 'prediction' && (await askAboutCommand())) return;
  const { doc } = editor.state;
  const line = cursorLine();
  const { to } = doc.line(blockAround(linesNow(), line - 1).last + 1);
  const template = templateOf(part, freeNameAt(readingOf(doc).scenarios, line), restingPrice());
  // A snippet would take on the indent of the line that it starts in.
  editor.dispatch({
    changes: { from: to, insert: '\n\n' },
    annotations: isolateHistory.of('before'),
    userEvent: 'input.type',
  });
  snippet(template)(editor, null, to + 2, to + 2);
}
