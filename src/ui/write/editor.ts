import {
  defaultKeymap,
  history,
  historyKeymap,
  insertNewline,
  invertedEffects,
  isolateHistory,
  redoDepth,
  undoDepth,
} from '@codemirror/commands';
import { lintGutter } from '@codemirror/lint';
import { EditorState, StateEffect, StateField, Text } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { create } from 'zustand';
import { drafts } from '../storage/drafts.ts';
import type { Hold } from '../storage/shelf.ts';
import { bookLanguage } from './language.ts';
import { openingLine } from './lines.ts';
import { SMALL_LESSON } from './starters.ts';

export interface Writing {
  readonly doc: Text;
  /** The cursor's line, from 1. */
  readonly line: number;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** Whether the latest change put another text in the place of a draft. */
  readonly replaced: boolean;
}

const firstText = drafts.resume()?.text ?? SMALL_LESSON;
const firstDoc = Text.of(firstText.split('\n'));
const openingOf = (doc: Text): number => doc.line(openingLine(doc.toJSON()) + 1).to;

const switchDraft = StateEffect.define<Hold>();

/** Which draft the text is. Undo brings it back with the text, so that one draft never overwrites another. */
const heldDraft = StateField.define<Hold>({
  create: () => drafts.hold(firstText),
  update: (hold, { effects }) => effects.findLast((effect) => effect.is(switchDraft))?.value ?? hold,
});

function writingOf(state: EditorState): Omit<Writing, 'replaced'> {
  return {
    doc: state.doc,
    line: state.doc.lineAt(state.selection.main.head).number,
    canUndo: undoDepth(state) > 0,
    canRedo: redoDepth(state) > 0,
  };
}

/** Left to itself, Chromium carries the old text's colour over in a style attribute, which the page's policy forbids. */
function typeOverSelection({ inputType, data }: InputEvent, view: EditorView): boolean {
  if (inputType !== 'insertText' || data === null) return false;
  // The editor hears of a selection a moment late, so text that follows at once can get here first.
  const selected = getSelection();
  if (selected?.type === 'Range' && view.state.selection.main.empty) {
    const range = selected.getRangeAt(0);
    const anchor = view.posAtDOM(range.startContainer, range.startOffset);
    view.dispatch({ selection: { anchor, head: view.posAtDOM(range.endContainer, range.endOffset) } });
  }
  if (view.state.selection.main.empty) return false;
  view.dispatch(view.state.replaceSelection(data), { userEvent: 'input.type', scrollIntoView: true });
  return true;
}

/** One editor for the life of the page, so that its cursor and its undo outlast a visit to another view. */
export const editor = new EditorView({
  doc: firstDoc,
  selection: { anchor: openingOf(firstDoc) },
  extensions: [
    heldDraft,
    history(),
    invertedEffects.of(({ effects, startState }) =>
      effects.some((effect) => effect.is(switchDraft)) ? [switchDraft.of(startState.field(heldDraft))] : [],
    ),
    lintGutter(),
    lineNumbers(),
    highlightActiveLine(),
    highlightActiveLineGutter(),
    bookLanguage,
    keymap.of([{ key: 'Enter', run: insertNewline }, ...defaultKeymap, ...historyKeymap]),
    EditorView.lineWrapping,
    EditorView.contentAttributes.of({ 'aria-label': 'Lesson or scenario text', tabindex: '0' }),
    // A dropped file is opened, and not pasted into the text.
    EditorView.domEventHandlers({ drop: ({ dataTransfer }) => dataTransfer?.types.includes('Files') }),
    EditorView.domEventHandlers({ beforeinput: typeOverSelection }),
    EditorView.updateListener.of(({ state, docChanged, selectionSet }) => {
      if (docChanged) {
        drafts.keep(state.field(heldDraft), { text: state.doc.toString(), changed: Date.now() });
        useWriting.setState({ replaced: false });
      }
      if (docChanged || selectionSet) useWriting.setState(writingOf(state));
    }),
  ],
});

export const useWriting = create<Writing>(() => ({ ...writingOf(editor.state), replaced: false }));
drafts.guard(() => editor.state.field(heldDraft));

export function heldDraftId(): string {
  return editor.state.field(heldDraft).id;
}

/** Puts another draft in the editor. The one that was there stays among the drafts, and undo brings it back. */
export function openDraft(text: string): void {
  // The language ends a line at these too, and line numbers must agree.
  const insert = editor.state.toText(text.replace(/[\u2028\u2029]/g, '\n'));
  const replaced = drafts.find(heldDraftId()) !== null && !insert.eq(editor.state.doc);
  editor.dispatch({
    changes: { from: 0, to: editor.state.doc.length, insert },
    selection: { anchor: openingOf(insert) },
    effects: switchDraft.of(drafts.hold(insert.toString())),
    annotations: isolateHistory.of('full'),
    scrollIntoView: true,
  });
  useWriting.setState({ replaced });
}

/** Line and column count from 1. */
export function goTo(line: number, column = 1): void {
  const { doc } = editor.state;
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const anchor = Math.min(from + column - 1, to);
  editor.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
  editor.focus();
}
