import { setDiagnostics, type Diagnostic } from '@codemirror/lint';
import type { Text } from '@codemirror/state';
import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { capitalise } from '../../explain/words.ts';
import type { Problem } from '../../scenario/problem.ts';
import { isLesson } from '../../scenario/reading/read-lesson.ts';
import type { Scenario } from '../../scenario/statements.ts';
import { hand } from '../../worker/recordings/hand.ts';
import { editor } from './editor.ts';
import { readingOf } from './language.ts';
import { previewSession } from './session.ts';

/** What is known of one version of the text. */
export interface Findings {
  readonly doc: Text;
  readonly scenarios: readonly Scenario[];
  readonly isLesson: boolean;
  /** `unreadable` lines keep the engine from running; once it has `checked`, the problems are what it disproved. */
  readonly stage: 'unreadable' | 'checked';
  readonly problems: readonly Problem[];
}

/** A pause in typing. A long text takes longer to read, so it waits for a longer one. */
const pauseFor = (doc: Text): number => Math.min(120 + doc.lines / 10, 1000);

function wholeLine(doc: Text, line: number, message: string): Problem {
  const { text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const sentence = capitalise(message).replace(/(?<![.?])$/, '.');
  return { line, column: Math.max(0, text.search(/\S/)) + 1, length: text.trim().length, message: sentence };
}

/** A line that is being typed is not yet wrong, so its problem waits for a longer pause. */
const PATIENCE = 900;

function isMidLine(doc: Text): boolean {
  const { number } = doc.lineAt(editor.state.selection.main.head);
  return editor.hasFocus && readingOf(doc).problems.some(({ line }) => line === number);
}

/** A lesson ends with a challenge, so that is where a new command is usually typed. */
function withWayOut(problem: Problem): Problem {
  if (!problem.message.startsWith('A challenge plays no commands')) return problem;
  return { ...problem, message: `Press Step or Prediction to give this command a step. ${problem.message}` };
}

async function examine(doc: Text): Promise<Findings> {
  const text = doc.toString();
  const { scenarios, problems } = readingOf(doc);
  const known = { doc, scenarios, isLesson: isLesson(text) };
  if (problems.length > 0) return { ...known, stage: 'unreadable', problems: problems.map(withWayOut) };
  const failures = await previewSession
    .getState()
    .check(text)
    .catch((error: unknown) => [{ line: 1, message: `This could not be checked: ${String(error)}` }]);
  return {
    ...known,
    stage: 'checked',
    problems: failures.map(({ line, message }) => wholeLine(doc, line, message)),
  };
}

function diagnosticOf(doc: Text, { line, column, length, message }: Problem): Diagnostic {
  const { from, to } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const start = Math.min(from + column - 1, to);
  return { from: start, to: Math.min(start + length, to), severity: 'error', message };
}

/** Examines the text as it changes, and marks its problems in the editor. They may be of the version before. */
export function useFindings(doc: Text): Findings | null {
  const [findings, setFindings] = useState<Findings | null>(null);
  const files = useStore(hand, (state) => state.files);
  useEffect(() => {
    const report = async (): Promise<void> => {
      const found = await examine(doc);
      if (editor.state.doc !== doc) return;
      editor.dispatch(
        setDiagnostics(
          editor.state,
          found.problems.map((problem) => diagnosticOf(doc, problem)),
        ),
      );
      setFindings(found);
    };
    let timer = setTimeout(() => {
      if (editor.state.doc !== doc) return;
      timer = setTimeout(report, isMidLine(doc) ? PATIENCE : 0);
    }, pauseFor(doc));
    return () => clearTimeout(timer);
  }, [doc, files]);
  return findings;
}
