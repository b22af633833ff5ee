import {
  useEffect,
  useEffectEvent,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useStore } from 'zustand';
import type { Lesson } from '../../scenario/lesson.ts';
import { readLesson } from '../../scenario/reading/read-lesson.ts';
import { Boundary } from '../controls/Boundary.tsx';
import { Announcer } from '../narration/Announcer.tsx';
import '../narration/narration.css';
import { useClicker } from '../present/useClicker.ts';
import { SessionProvider } from '../session/context.tsx';
import { createSession } from '../session/session.ts';
import { BLANK, edit, useDraft } from '../ticket/draft.ts';
import { Ticket } from '../ticket/Ticket.tsx';
import { announcementOf } from './announcement.ts';
import { Caption } from './Caption.tsx';
import { Card } from './Card.tsx';
import './card.css';
import './lesson.css';
import { LessonBook } from './LessonBook.tsx';
import { clickerOf, type Sequel } from './moves.ts';
import { createPlayer, isDone } from './player.ts';
import type { Way } from './progress.ts';
import { StepBar } from './StepBar.tsx';

interface Props {
  readonly text: string;
  /** From 0. */
  readonly initialStep?: number;
  /** What was answered and solved before a reload. */
  readonly earlier?: Omit<Way, 'step'>;
  readonly onStep?: (step: number) => void;
  readonly onWay?: (way: Way) => void;
  /** The last step has been seen through, and every challenge solved. */
  readonly onDone?: () => void;
  readonly sequel?: Sequel;
  /** What goes before the title, and after the player's own tools. */
  readonly lead?: ReactNode;
  readonly tools?: ReactNode;
}

/** The ticket starts blank, and the sandbox gets its half-written order back afterwards. */
function ChallengeTicket({ open }: { readonly open: boolean }): ReactElement {
  useEffect(() => {
    const kept = useDraft.getState();
    edit(BLANK);
    return () => edit(kept);
  }, []);
  return (
    <fieldset className="lesson-ticket" disabled={!open}>
      <Ticket />
    </fieldset>
  );
}

function Playing(props: Props & { readonly lesson: Lesson }): ReactElement {
  const { text, lesson, initialStep = 0, sequel } = props;
  const [session] = useState(() => createSession());
  const [store] = useState(() => createPlayer(text, lesson, initialStep, session, props.earlier));
  const player = useStore(store);
  const { snapshot, playing, view, failure } = useStore(session);
  const { step, index, ended, attempt, setUp, answers, solved, follow } = player;
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const { go, index, stop } = store.getState();
    void go(index);
    return stop;
  }, [store]);
  useEffect(() => void follow(), [follow, snapshot, setUp]);
  useClicker(clickerOf(player, session.getState, sequel));

  const done = isDone(player);
  const report = useEffectEvent(() => {
    props.onStep?.(index);
    props.onWay?.({ step: index, answers: [...answers], solved: [...solved] });
    if (done) props.onDone?.();
  });
  useEffect(() => report(), [index, done, answers, solved]);
  // On a phone, the last step may have been left far down the page.
  useEffect(() => {
    if (window.parent === window) root.current?.firstElementChild?.scrollIntoView({ block: 'nearest' });
  }, [index, ended]);

  const challenge = step.kind === 'challenge' && !ended;
  const trouble = player.failure ?? failure;
  // A step's own words come first; the beats are spoken to whoever stops on one, or acts.
  const spoken = setUp && snapshot && snapshot.position > setUp.beats && !playing && snapshot.entries.at(-1);
  return (
    <SessionProvider session={session}>
      <div
        className="lesson"
        ref={root}
        onKeyDown={({ key, ctrlKey, metaKey, altKey, target }) => {
          const choice = Number(key) - 1;
          if (ctrlKey || metaKey || altKey || (target as Element).closest('dialog, input')) return;
          if (step.kind === 'ask' && step.choices[choice]) void player.answer(choice);
        }}
      >
        <StepBar player={player} lead={props.lead} tools={props.tools} />
        {trouble && (
          <p className="lesson-note" data-tone="bad" role="alert">
            {trouble}
          </p>
        )}
        <div className="lesson-stage" data-challenge={challenge} aria-busy={!setUp}>
          <Boundary name="This step">
            <Card player={player} sequel={sequel} />
          </Boundary>
          {challenge && (
            <Boundary name="The ticket">
              <ChallengeTicket key={index} open={attempt.phase === 'trying' && setUp !== null} />
            </Boundary>
          )}
          {snapshot && (
            <Boundary name="The order book">
              <LessonBook player={player} snapshot={snapshot} />
            </Boundary>
          )}
          {snapshot && (
            <Boundary name="The caption">
              <Caption player={player} snapshot={snapshot} />
            </Boundary>
          )}
        </div>
        <Announcer text={announcementOf(player)} />
        <Announcer
          text={spoken ? ((view === 'public' ? spoken.publicSentence : spoken.sentence) ?? '') : ''}
        />
      </div>
    </SessionProvider>
  );
}

/** Plays a lesson's text, in a market of its own. It fills its parent. */
export function LessonPlayer(props: Props): ReactElement {
  const { lesson, problems } = useMemo(() => readLesson(props.text), [props.text]);
  const [problem] = problems;
  if (lesson && lesson.steps.length > 0 && !problem)
    return <Playing key={props.text} {...props} lesson={lesson} />;
  return (
    <p className="on-demand" role="alert">
      This lesson cannot be played.{' '}
      {problem
        ? `Line ${problem.line}: ${problem.message}`
        : 'It needs a lesson line, and then a say, ask or challenge line.'}
    </p>
  );
}
