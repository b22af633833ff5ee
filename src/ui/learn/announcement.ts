import { isSettled, type Player } from './player.ts';
import { solutionInWords } from './solution.ts';

/** The newest of the lesson's words, for a screen reader. A question is read when it takes the focus. */
export function announcementOf(player: Player): string {
  const { step, index, answers, attempt, hints } = player;
  if (player.ended) return 'End of the lesson.';
  if (step.kind === 'say') return step.text;
  if (step.kind === 'ask') {
    if (!isSettled(player)) return step.choices[player.marked ?? -1]?.text ?? '';
    const chosen = step.choices[answers.get(index) ?? -1];
    const right = step.choices.find((choice) => choice.right);
    if (chosen?.right) return `Right. ${chosen.because ?? ''}`;
    const mistake = chosen ? `Not quite. ${chosen.because ?? ''} ` : '';
    return `${mistake}The answer: ${right?.text ?? ''} ${right?.because ?? ''}`;
  }
  if (attempt.phase === 'passed') return `Solved. ${step.because ?? ''}`;
  if (attempt.phase === 'solution')
    return `One solution: ${solutionInWords(step).join(' ')} ${step.because ?? ''}`;
  const hint = step.hints[Math.min(hints, step.hints.length) - 1] ?? '';
  if (attempt.phase === 'trying') return hint;
  const missed = attempt.verdict?.goals.filter(({ met }) => !met).map(({ happened }) => happened) ?? [];
  return `Not this time. ${attempt.verdict?.foul ?? missed.join(' ')} ${hint}`;
}
