import { useEffect, useRef, useState, type ReactElement } from 'react';
import { useHash } from '../app/routes.ts';
import { ShareButton } from '../share/ShareButton.tsx';
import { Contents } from './Contents.tsx';
import { LessonPlayer } from './LessonPlayer.tsx';
import { finish, placeIn, reach } from './progress.ts';
import { addressOf, LESSONS, type Listed } from './syllabus.ts';

function CourseLesson({
  lesson,
  from,
}: {
  readonly lesson: Listed;
  readonly from: number | null;
}): ReactElement {
  const { id, text, number } = lesson;
  const [initialStep] = useState(() => from ?? placeIn(id).step);
  const step = useRef(initialStep);
  const following = LESSONS[number];
  return (
    <LessonPlayer
      {...{ text, initialStep }}
      onStep={(reached) => reach(id, (step.current = reached))}
      onDone={() => finish(id)}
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
  if (lesson)
    return <CourseLesson key={hash} lesson={lesson} from={/^\d+$/.test(step) ? Number(step) - 1 : null} />;
  if (!id) return <Contents />;
  return (
    <p className="on-demand">
      The course has no lesson at this address. <a href="#/learn">See all the lessons</a>.
    </p>
  );
}
