import { redo, undo } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import type { ReactElement, ReactNode } from 'react';
import { Button } from '../controls/Button.tsx';
import { editor, useWriting } from './editor.ts';
import { insert } from './insert.ts';
import type { Part } from './templates.ts';

const PARTS: readonly (readonly [Part, label: string, hint: string])[] = [
  ['step', 'Step', 'Something to say. With the cursor on a command, the engine words it'],
  ['prediction', 'Prediction', 'A question. With the cursor on a command, the engine writes the choices'],
  ['challenge', 'Challenge', 'A task for the ticket. With the cursor in a step, the engine sets one from it'],
];

function mount(parent: HTMLDivElement): () => void {
  parent.append(editor.dom);
  editor.dispatch({ effects: EditorView.scrollIntoView(editor.state.selection.main.head, { y: 'center' }) });
  // The list of problems takes its room from the text, and must not take the line that is being typed.
  const resizing = new ResizeObserver(() => {
    if (editor.hasFocus) editor.dispatch({ scrollIntoView: true });
  });
  resizing.observe(parent);
  return () => {
    resizing.disconnect();
    editor.dom.remove();
  };
}

interface EditorPanelProps {
  readonly help: boolean;
  readonly onHelp: () => void;
  readonly children: ReactNode;
}

export function EditorPanel({ help, onHelp, children }: EditorPanelProps): ReactElement {
  const { canUndo, canRedo } = useWriting();
  return (
    <section className="panel write-editor" aria-label="Editor">
      <div className="write-editor-head">
        <div className="write-tools" role="group" aria-label="Add">
          <span className="soft">Add</span>
          {PARTS.map(([part, label, hint]) => (
            <Button key={part} title={hint} aria-label={`Add a ${part}`} onClick={() => void insert(part)}>
              {label}
            </Button>
          ))}
        </div>
        <div className="write-tools">
          <Button variant="plain" aria-disabled={!canUndo} onClick={() => undo(editor)}>
            Undo
          </Button>
          <Button variant="plain" aria-disabled={!canRedo} onClick={() => redo(editor)}>
            Redo
          </Button>
          <Button aria-expanded={help} title="The lines of the language, in brief" onClick={onHelp}>
            Help
          </Button>
        </div>
      </div>
      <div className="write-text" ref={mount} />
      {children}
    </section>
  );
}
