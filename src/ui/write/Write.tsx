import { undo } from '@codemirror/commands';
import type { Text } from '@codemirror/state';
import { lazy, useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Shared } from '../../scenario/link.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { messageOf } from '../controls/Boundary.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { Button } from '../controls/Button.tsx';
import { OnDemand } from '../controls/OnDemand.tsx';
import { openInSandbox } from '../sandbox/session.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { Help } from './Help.tsx';
import { CursorBook } from './CursorBook.tsx';
import { editor, goTo, openDraft, useWriting } from './editor.ts';
import { EditorPanel } from './EditorPanel.tsx';
import { FileTools } from './FileTools.tsx';
import { readingOf } from './language.ts';
import { placeOf, scenarioAt } from './place.ts';
import { useSent, type Sent } from './send.ts';
import { previewSession, timeline } from './session.ts';
import { Status } from './Status.tsx';
import { useFindings } from './useFindings.ts';
import './write.css';
import './editor.css';

const LessonPlayer = lazy(async () => ({
  default: (await import('../learn/LessonPlayer.tsx')).LessonPlayer,
}));

interface Preview {
  readonly doc: Text;
  /** The line of each step, and the step to start at. */
  readonly lines: readonly number[];
  readonly step: number;
}

const TIPS = {
  writing: 'Type a command or click the ladder, then Add: the engine drafts the words.',
  previewing: 'This is what a learner sees.',
};

async function receive({ text, as }: Sent): Promise<void> {
  openDraft(as === 'lesson' ? await (await timeline).draftLesson(text) : text);
}

export function Write(): ReactElement {
  const { doc, line, replaced } = useWriting();
  const findings = useFindings(doc);
  const [help, setHelp] = useState(false);
  const [preview, setPreview] = useState<Preview | null>(null);
  const previewedStep = useRef(0);
  // A notice is about one version of the text, and goes with it.
  const [notice, setNotice] = useState<{ doc: Text; text: string } | null>(null);
  const refuse = (text: string): void => setNotice({ doc: editor.state.doc, text });

  const sent = useSent((state) => state.sent);
  useEffect(() => {
    if (!sent || useSent.getState().sent !== sent) return;
    useSent.setState({ sent: null });
    receive(sent).catch((error: unknown) => refuse(`No lesson could be drafted. ${messageOf(error)}`));
  }, [sent]);

  // The findings lag a pause behind the text, and the ladder waits with them.
  const [placedLine, setPlacedLine] = useState(line);
  if (findings?.doc === doc && placedLine !== line) setPlacedLine(line);
  const place = useMemo(
    () => findings && placeOf(findings.doc.toJSON(), findings.scenarios, placedLine),
    [findings, placedLine],
  );

  /** Whether every line reads. If not, it leads to the first that does not. */
  function reads(action: string): boolean {
    const [problem] = readingOf(doc).problems;
    if (!problem) return true;
    refuse(`Mend line ${problem.line} before you ${action}.`);
    goTo(problem.line, problem.column);
    return false;
  }

  function startPreview(): void {
    if (!reads('preview')) return;
    const lines = readLesson(doc.toString()).lesson?.steps.map((step) => step.line) ?? [];
    if (lines.length === 0) return refuse('Only a lesson has a preview. Add a step to make this one.');
    previewedStep.current = Math.max(
      0,
      lines.findLastIndex((start) => start <= line),
    );
    setPreview({ doc, lines, step: previewedStep.current });
  }

  /** Back to the step that was last seen, as that is the one to mend. */
  function endPreview({ lines, step }: Preview): void {
    flushSync(() => setPreview(null));
    if (previewedStep.current === step) editor.focus();
    else goTo(lines[previewedStep.current] ?? line);
  }

  async function shared(): Promise<Shared> {
    const [problem] = findings?.stage === 'checked' ? findings.problems : [];
    if (problem) refuse(`The engine disagrees with line ${problem.line}. Mend it before a class sees this.`);
    return { text: doc.toString() };
  }

  async function toSandbox(): Promise<void> {
    if (!reads('open it in the sandbox')) return;
    const { scenarios } = readingOf(doc);
    const scenario = Math.max(0, scenarios.indexOf(scenarioAt(scenarios, line)));
    const at = previewSession.getState().snapshot?.position || 'end';
    const [problem] = await openInSandbox(doc.toString(), { scenario, at });
    if (problem) refuse(problem.message);
  }

  const previewing = preview?.doc === doc ? preview : null;
  const said = notice?.doc === doc ? notice.text : null;
  return (
    <div className="write">
      <div className="write-bar offstage">
        <FileTools onRefuse={refuse} />
        <p className="write-notice" role="alert">
          {said}
        </p>
        {!said && replaced && (
          <p className="write-replaced" role="status">
            Your last text is under Drafts. <Button onClick={() => undo(editor)}>Bring it back</Button>
          </p>
        )}
        {!said && !replaced && (
          <p className="write-tip soft">{TIPS[previewing ? 'previewing' : 'writing']}</p>
        )}
        <div className="write-tools" role="group" aria-label="Use it">
          {!previewing && <Button onClick={() => void toSandbox()}>Open in sandbox</Button>}
          <ShareButton source={shared} />
          <Button variant="primary" onClick={previewing ? () => endPreview(previewing) : startPreview}>
            {previewing ? 'Back to the text' : 'Preview'}
          </Button>
        </div>
      </div>
      {previewing ? (
        <div className="write-preview">
          <OnDemand>
            <LessonPlayer
              text={doc.toString()}
              initialStep={previewing.step}
              onStep={(step) => (previewedStep.current = step)}
            />
          </OnDemand>
        </div>
      ) : (
        <div className="write-panes">
          <EditorPanel help={help} onHelp={() => setHelp(!help)}>
            <Status findings={findings} />
          </EditorPanel>
          {help ? (
            <Help />
          ) : (
            <Boundary name="The order book">
              <CursorBook place={place} line={placedLine} />
            </Boundary>
          )}
        </div>
      )}
    </div>
  );
}
