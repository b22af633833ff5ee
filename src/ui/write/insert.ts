import { snippet } from '@codemirror/autocomplete';
import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import { formatPrice, isValidPrice, tickBehind, type Price } from '../../engine/price.ts';
import type { Side } from '../../engine/side.ts';
import { isLesson } from '../../scenario/reading/read-lesson.ts';
import { marketUpTo, subjectOf, withPart } from './additions.ts';
import { editor } from './editor.ts';
import { readingOf } from './language.ts';
import { blockAround, isCommandLine, keywordOf } from './lines.ts';
import { freeNameAt } from './place.ts';
import { previewSession, timeline } from './session.ts';
import { templateOf, type Part } from './templates.ts';

const linesNow = (): string[] => editor.state.doc.toJSON();
const cursorLine = (): number => editor.state.doc.lineAt(editor.state.selection.main.head).number;

const titleIn = (heading: string): string => heading.replace(/^\s*scenario|#.*/gi, '').trim();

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
          insert: `lesson ${titleIn(text) || 'My lesson'}`,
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

/** Has the engine write the part, from what it does with the command by the cursor. Returns whether it could. */
async function draft(part: Part): Promise<boolean> {
  const { doc } = editor.state;
  const lines = linesNow();
  const subject = subjectOf(part, lines, cursorLine() - 1);
  const market = subject === null ? null : marketUpTo(lines, subject);
  if (subject === null || market === null) return false;
  const drafted = await (await timeline).draftParts(market);
  const edited = drafted && withPart(part, lines, subject, drafted);
  if (!edited || editor.state.doc !== doc) return false;

  // The lines above the first change are left alone, so that the view does not jump.
  const same = lines.slice(0, -1).findIndex((line, index) => line !== edited.lines[index]);
  const kept = same < 0 ? lines.length - 1 : same;
  const changes = editor.state.changes({
    from: doc.line(kept + 1).from,
    to: doc.length,
    insert: edited.lines.slice(kept).join('\n'),
  });
  const { from, to, text } = changes.apply(doc).line(edited.cursor + 1);
  editor.dispatch({
    changes,
    // Its words are selected, so that typing puts the author's own in their place.
    selection: { anchor: from + text.indexOf(' ') + 1, head: to },
    annotations: isolateHistory.of('full'),
    effects: EditorView.scrollIntoView(from, { y: 'center' }),
  });
  return true;
}

/** Adds a part after the step that the cursor is in. */
export async function insert(part: Part): Promise<void> {
  makeLesson();
  editor.focus();
  if (await draft(part)) return;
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
  editor.dispatch({ effects: EditorView.scrollIntoView(to + 2, { y: 'start', yMargin: 200 }) });
}

/** Writes an order at a price that was picked on the ladder, with its shares selected. */
export function insertOrder(side: Side, price: Price): void {
  const { doc } = editor.state;
  const [lines, line] = [linesNow(), cursorLine()];
  const { first, last } = blockAround(lines, line - 1);
  // An expectation is about the command above it, so nothing may come between them.
  const next = lines.findIndex((each, index) => index >= line && index <= last && isCommandLine(each));
  const { to, length } = doc.line(isCommandLine(lines[line - 1] ?? '') && next >= 0 ? next : last + 1);
  const name = freeNameAt(readingOf(doc).scenarios, line);
  const words = lines.slice(first, last + 1).map(keywordOf);
  const solves =
    words[0] === 'challenge' && (words[line - 1 - first] === 'solution' || !words.includes('solution'));
  const lead = solves ? 'solution' : `${name}:`;
  const start = `${length > 0 ? '\n' : ''}${lead} ${side} `;
  const shares = '100';
  editor.dispatch({
    changes: { from: to, insert: `${start}${shares} @ ${formatPrice(price)}` },
    selection: { anchor: to + start.length, head: to + start.length + shares.length },
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  editor.focus();
}
