import { useState, type ReactElement } from 'react';
import { COURSE } from '../../lessons/course.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import './contents.css';
import { OpenLesson } from './OpenLesson.tsx';
import { forget, lessonToTake, placeIn, useProgress } from './progress.ts';
import { addressOf, LESSONS, type Listed } from './syllabus.ts';

const IDS = LESSONS.map(({ id }) => id);

function progressIn({ id, steps, challenges }: Listed): string | null {
  const { step, solved, done } = placeIn(id);
  if (done) return 'Done';
  if (step === 0) return null;
  return step + 1 >= steps && solved.length < challenges
    ? 'Challenge to do'
    : `Step ${Math.min(step + 1, steps)} of ${steps}`;
}

/** For whoever came for one subject, whose chapter may be far down the page. */
function Chapters(): ReactElement {
  return (
    <nav className="course-jump" aria-label="Chapters">
      <span className="soft">Know the basics? Start at</span>
      {COURSE.slice(1).map(({ id, title, lessons }) => {
        const lesson = lessons.find((each) => !placeIn(each.id).done) ?? lessons[0];
        return (
          <a key={id} className="button" href={lesson && addressOf(lesson)}>
            {title}
          </a>
        );
      })}
    </nav>
  );
}

function LessonLink({ lesson, next }: { readonly lesson: Listed; readonly next: boolean }): ReactElement {
  const { done } = placeIn(lesson.id);
  return (
    <a className="course-lesson" href={addressOf(lesson)} data-done={done} data-next={next}>
      <span className="course-number" aria-hidden>
        {done ? '✓' : lesson.number}
      </span>
      <span>
        <b>{lesson.title}</b> <span className="soft">{lesson.about}</span>
      </span>{' '}
      <small>{progressIn(lesson)}</small>
    </a>
  );
}

function Forget(): ReactElement {
  const [asking, setAsking] = useState(false);
  return (
    <>
      <Button onClick={() => setAsking(true)}>Clear my progress</Button>
      {asking && (
        <Dialog title="Clear your progress?" onClose={() => setAsking(false)}>
          <p>Every lesson will be marked as not yet taken. This cannot be undone.</p>
          <Button
            variant="primary"
            onClick={() => {
              forget(IDS);
              setAsking(false);
            }}
          >
            Clear it
          </Button>
        </Dialog>
      )}
    </>
  );
}

/** The course's chapters, how far the learner has come, and the one thing to do next. */
export function Contents(): ReactElement {
  const { kept } = useProgress();
  const places = IDS.map(placeIn);
  const done = places.filter((place) => place.done).length;
  const begun = places.some((place) => place.done || place.step > 0);
  const nextId = begun ? lessonToTake(IDS) : IDS[0];
  const next = LESSONS.find(({ id }) => id === nextId);
  return (
    <div className="course">
      <div className="panel course-head">
        <div>
          <h2>Learn the order book</h2>
          <p className="soft">
            {IDS.length} lessons of a few minutes each, starting from nothing. Predict what the book will do,
            watch it, then try it yourself.
          </p>
          <label>
            <progress value={done} max={IDS.length} /> {done} of {IDS.length} done
          </label>
        </div>
        <a className="button course-go" data-variant="primary" href={next ? addressOf(next) : '#/practice'}>
          <b>{!next ? 'Go on to Practice' : begun ? 'Continue' : 'Start the course'}</b>{' '}
          <span>{next ? `${next.number}. ${next.title}` : 'You have finished the course'}</span>
        </a>
        <div className="course-ways">
          <Chapters />
          <OpenLesson />
        </div>
      </div>
      <div className="course-chapters">
        {COURSE.map(({ id, title, summary }) => (
          <section key={id} className="panel course-chapter" aria-label={title}>
            <h3>{title}</h3>
            <p className="soft">{summary}</p>
            <ol>
              {LESSONS.filter(({ chapter }) => chapter === id).map((lesson) => (
                <li key={lesson.id}>
                  <LessonLink lesson={lesson} next={lesson === next} />
                </li>
              ))}
            </ol>
          </section>
        ))}
      </div>
      <div className="course-foot offstage">
        <p className="soft">
          {kept
            ? 'Your progress is kept in this browser, and nowhere else.'
            : 'This browser will not store your progress, so it lasts only until the page is closed.'}
        </p>
        {begun && <Forget />}
      </div>
    </div>
  );
}
