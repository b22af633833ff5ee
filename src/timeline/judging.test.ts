import { expect, test } from 'vitest';
import type { ChallengeStep } from '../scenario/lesson.ts';
import { readLesson } from '../scenario/reading/read-lesson.ts';
import { Timeline } from './timeline.ts';

const LESSON = `lesson In flight
rules 2021-10
latency 2ms
port P1 rash
quote ARCA 9.95 x 10.08 size 200 x 300
sell 100 @ 10.05 via P1 # unnamed
challenge Buy from the next seller, and show no more than 10.00.
then A: sell 100 @ 10.02
then wait 2ms
goal bought 100 from A
goal shows at most 10.00
solution buy 100 @ 10.00 discretion 10.02
`;

test('a timeline judges its own text, and can then play the market’s moves', () => {
  const { before } = readLesson(LESSON).lesson?.steps[0] as ChallengeStep;
  const timeline = new Timeline();
  timeline.open(before);
  expect(timeline.check(LESSON)).toEqual([]);
  expect(timeline.judge(LESSON, 0, timeline.text())).toMatchObject({ passed: false, foul: null });

  timeline.act('A: buy 100 @ 9.99 discretion 10.03');
  const attempt = timeline.text();
  const verdict = timeline.judge(LESSON, 0, attempt);
  expect(verdict.passed).toBe(true);
  expect(timeline.text()).toBe(attempt);
  expect(timeline.act(verdict.lines).problems).toEqual([]);
  expect(timeline.check(`${timeline.text()}expect trade A A2 100 @ 10.02`)).toEqual([]);
});
