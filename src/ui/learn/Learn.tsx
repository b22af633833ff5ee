import { useEffect, useRef, type ReactElement } from 'react';
import { useHash } from '../app/routes.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { Contents } from './Contents.tsx';
import { LessonPlayer } from './LessonPlayer.tsx';
import { reach, takeUp } from './progress.ts';
import { addressOf, LESSONS, type Listed } from './syllabus.ts';
import { useKeptWay } from './useKeptWay.ts';

/** Leaves the step out of the address, or a reload would come back to it. */
function ToStep({ id, step }: { readonly id: string; readonly step: number }): null {
  useEffect(() => {
    reach(id, step);
    location.replace(`#/learn/${id}`);
  }, [id, step]);
  return null;
}

function CourseLesson({ lesson }: { readonly lesson: Listed }): ReactElement {
  const { id, text, number } = lesson;
  const kept = useKeptWay(id);
  const step = useRef(kept.initialStep);
  useEffect(() => takeUp(id), [id]);
  const following = LESSONS[number];
  return (
    <LessonPlayer
      text={text}
      {...kept}
      onStep={(reached) => (step.current = reached)}
      sequel={{
        label: following ? 'Next lesson' : 'Back to the course',
        title: following?.title ?? null,
        open: () => location.assign(following ? addressOf(following) : '#/learn'),
      }}
      lead={
        <a className="offstage" href="#/learn">
          <span aria-hidden>‹</span> Course
        </a>
      }
      tools={<ShareButton source={async () => ({ text, beat: step.current })} />}
    />
  );
}

/** `#/learn` is the course. `#/learn/ID` is a lesson where it was left, and `#/learn/ID/3` its third step. */
export function Learn(): ReactElement {
  const hash = useHash();
  const [, id, step = ''] = hash.replace(/^#\/?/, '').toLowerCase().split(/[/?]/);
  const lesson = LESSONS.find((each) => each.id === id);
  useEffect(() => {
    document.title = `${lesson?.title ?? 'Learn'} · Glassbook`;
  }, [lesson]);
  if (lesson && /^[1-9]\d{0,3}$/.test(step)) return <ToStep id={lesson.id} step={Number(step) - 1} />;
  if (lesson) return <CourseLesson key={lesson.id} lesson={lesson} />;
  if (!id) return <Contents />;
  return (
    <p className="on-demand">
      The course has no lesson at this address. <a href="#/learn">See all the lessons</a>.
    </p>
  );
}
