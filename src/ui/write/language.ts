import { acceptCompletion, autocompletion, type CompletionSource } from '@codemirror/autocomplete';
import { EditorState, RangeSetBuilder, type Extension, type Text } from '@codemirror/state';
import { Decoration, keymap, ViewPlugin, type DecorationSet, type EditorView } from '@codemirror/view';
import { complete } from '../../scenario/completion/complete.ts';
import { readBook } from '../../scenario/reading/read.ts';
import { opensStep, spansOf } from './lines.ts';
import { namesAt } from './place.ts';

const readings = new WeakMap<Text, ReturnType<typeof readBook>>();

/** Read once for each version of the text. */
export function readingOf(doc: Text): ReturnType<typeof readBook> {
  const reading = readings.get(doc) ?? readBook(doc.toString());
  readings.set(doc, reading);
  return reading;
}

const MAX_COLOURED = 2_000;
const STEP_LINE = Decoration.line({ class: 'book-step-line' });

function colour({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let at = viewport.from; at <= viewport.to;) {
    const { from, to, text } = state.doc.lineAt(at);
    const start = text.slice(0, MAX_COLOURED);
    if (opensStep(start)) builder.add(from, from, STEP_LINE);
    for (const span of spansOf(start))
      builder.add(from + span.from, from + span.to, Decoration.mark({ class: `book-${span.look}` }));
    at = to + 1;
  }
  return builder.finish();
}

const highlighting = ViewPlugin.define(
  (view) => ({
    decorations: colour(view),
    update(update) {
      if (update.docChanged || update.viewportChanged) this.decorations = colour(update.view);
    },
  }),
  { decorations: (plugin) => plugin.decorations },
);

const completions: CompletionSource = ({ state, pos, explicit }) => {
  const line = state.doc.lineAt(pos);
  const { scenarios } = readingOf(state.doc);
  const inLesson = scenarios.length === 0 || scenarios[0]?.startsLesson === true;
  const { from, to, options } = complete(
    line.text,
    pos - line.from,
    namesAt(scenarios, line.number),
    inLesson,
  );
  const typed = state.sliceDoc(line.from + from, pos).toLowerCase();
  // Enter must still end the line, so nothing is offered unasked after a space or a whole word.
  if (!explicit && (typed === '' || options.some(({ text }) => text.toLowerCase() === typed))) return null;
  return {
    from: line.from + from,
    to: line.from + to,
    filter: false,
    options: options.map(({ text, detail }) => ({ label: text, detail })),
  };
};

export const bookLanguage: Extension = [
  highlighting,
  autocompletion({ override: [completions], icons: false }),
  // With no list open, Tab leaves the editor.
  keymap.of([{ key: 'Tab', run: acceptCompletion }]),
  EditorState.languageData.of(() => [{ commentTokens: { line: '#' } }]),
];
