import { createStore, type StoreApi } from 'zustand/vanilla';
import type { Lesson, Step, Verdict } from '../../scenario/lesson.ts';
import type { Session } from '../session/types.ts';
import type { Way } from './progress.ts';

/** Slower than the sandbox, since the learner is reading too. */
const SPEED = 0.7;
/** Time for the eye to find the new sentence before anything moves. */
const LEAD_IN_MS = 700;

/** An answer that was shown without a guess. */
export const NO_GUESS = -1;

export interface Attempt {
  readonly phase: 'trying' | 'passed' | 'failed' | 'solution';
  readonly acted: boolean;
  readonly verdict: Verdict | null;
}

const UNTRIED: Attempt = { phase: 'trying', acted: false, verdict: null };

/** A learner's way through one lesson. The book itself is in the session. */
export interface Player {
  readonly lesson: Lesson;
  readonly index: number;
  readonly step: Step;
  /** Whether the closing card is up. */
  readonly ended: boolean;
  /** The last beat before the step's own, and the orders sent by then. Null while the step opens. */
  readonly setUp: { readonly beats: number; readonly orders: readonly string[] } | null;
  /** The choice made at each question, and the challenges solved, by step. */
  readonly answers: ReadonlyMap<number, number>;
  readonly solved: ReadonlySet<number>;
  /** The choice that a clicker has marked. */
  readonly marked: number | null;
  readonly attempt: Attempt;
  readonly hints: number;
  readonly failure: string | null;

  /** Opens a step and plays it, or shows how it came out. */
  go(index: number, how?: 'play' | 'outcome'): Promise<void>;
  next(): Promise<void>;
  back(): Promise<void>;
  restart(): Promise<void>;
  replay(): void;
  mark(): void;
  answer(choice: number): Promise<void>;
  hint(): void;
  /** Takes note of what the learner has done so far. */
  follow(): Promise<void>;
  check(): Promise<void>;
  retry(): Promise<void>;
  showSolution(): Promise<void>;
  stop(): void;
}

/** Whether the step asks nothing more of the learner. */
export function isSettled({ step, index, answers, attempt }: Player): boolean {
  if (step.kind === 'ask') return answers.has(index);
  return step.kind === 'say' || attempt.phase === 'passed' || attempt.phase === 'solution';
}

/** The steps whose challenges the learner has yet to solve. To watch the solution is not to solve one. */
export function unsolvedOf({ lesson, solved }: Player): number[] {
  return lesson.steps.flatMap(({ kind }, index) =>
    kind === 'challenge' && !solved.has(index) ? [index] : [],
  );
}

/** Whether the last step has been seen through, with every challenge solved. */
export function isDone(player: Player): boolean {
  return (
    player.index === player.lesson.steps.length - 1 && isSettled(player) && unsolvedOf(player).length === 0
  );
}

/** `lesson` is what `text` reads as, and has at least one step. Nothing opens until `go`. */
export function createPlayer(
  text: string,
  lesson: Lesson,
  initialStep: number,
  store: StoreApi<Session>,
  earlier: Omit<Way, 'step'> = { answers: [], solved: [] },
): StoreApi<Player> {
  const session = store.getState;
  const stepAt = (wanted: number): Pick<Player, 'index' | 'step'> => {
    const index = Math.max(0, Math.min(Math.trunc(wanted) || 0, lesson.steps.length - 1));
    return { index, step: lesson.steps[index] as Step };
  };

  return createStore<Player>()((set, get) => {
    /** Goes up at each move, so that the worker's answers to earlier moves are dropped. */
    let turn = 0;
    let leadIn: ReturnType<typeof setTimeout> | undefined;
    let setUpText = '';
    let followed = '';

    function begin(): () => boolean {
      clearTimeout(leadIn);
      session().pause();
      const own = ++turn;
      return () => own === turn;
    }

    async function open(book: string, at: number | 'end'): Promise<void> {
      const [problem] = await session().open(book, { at });
      if (problem) set({ failure: problem.message });
    }

    function playIn(delay: number): void {
      clearTimeout(leadIn);
      leadIn = setTimeout(() => {
        const { snapshot, play } = session();
        // Whoever has stepped meanwhile has taken over. And from the last beat, play would start the market over.
        if (snapshot && snapshot.position === get().setUp?.beats && snapshot.position < snapshot.length)
          play();
      }, delay);
    }

    async function playAfterSetUp(lines: string, isCurrent: () => boolean, delay: number): Promise<void> {
      const { step, setUp } = get();
      await open(step.before + lines, setUp?.beats ?? 'end');
      if (isCurrent()) playIn(delay);
    }

    /** A failure of the worker shows in the session. */
    const judge = (attempt: string): Promise<Verdict | null> =>
      session()
        .judge(text, get().index, attempt)
        .catch(() => null);
    const recorded = (): Promise<string> =>
      session()
        .text()
        .catch(() => '');

    function conclude(verdict: Verdict): void {
      const { solved, index, attempt } = get();
      set({
        attempt: { ...attempt, phase: verdict.passed ? 'passed' : 'failed', verdict },
        solved: verdict.passed ? new Set(solved).add(index) : solved,
      });
    }

    return {
      lesson,
      ...stepAt(initialStep),
      ended: false,
      setUp: null,
      // The lesson may have been rewritten since.
      answers: new Map(
        earlier.answers.filter(([at, choice]) => {
          const step = lesson.steps[at];
          return step?.kind === 'ask' && (choice === NO_GUESS || choice in step.choices);
        }),
      ),
      solved: new Set(earlier.solved.filter((at) => lesson.steps[at]?.kind === 'challenge')),
      marked: null,
      attempt: UNTRIED,
      hints: 0,
      failure: null,

      async go(wanted, how = 'play') {
        const isCurrent = begin();
        const { index, step } = stepAt(wanted);
        const hints = index === get().index ? get().hints : 0;
        set({ index, step, hints, ended: false, setUp: null, marked: null, attempt: UNTRIED, failure: null });
        session().setSpeed(SPEED);
        await open(step.before, 'end');
        const { length: beats = 0, names } = session().snapshot ?? {};
        const book = step.kind === 'challenge' ? await recorded() : '';
        if (!isCurrent()) return;
        setUpText = followed = book;
        set({ setUp: { beats, orders: names?.orders.map(({ name }) => name) ?? [] } });
        if (step.lines === '' || !isSettled(get())) return;
        if (how === 'outcome') await open(step.before + step.lines, 'end');
        else await playAfterSetUp(step.lines, isCurrent, LEAD_IN_MS);
      },
      async next() {
        const { index, go } = get();
        if (index < lesson.steps.length - 1) return go(index + 1);
        set({ ended: true });
      },
      async back() {
        const { index, ended, go } = get();
        if (ended) set({ ended: false });
        else if (index > 0) await go(index - 1, 'outcome');
      },
      restart() {
        set({ answers: new Map(), solved: new Set() });
        return get().go(0);
      },
      replay() {
        const { setUp } = get();
        if (!setUp) return;
        session().seek(setUp.beats);
        playIn(LEAD_IN_MS);
      },

      mark() {
        const { step, marked } = get();
        if (step.kind === 'ask') set({ marked: ((marked ?? -1) + 1) % step.choices.length });
      },
      async answer(choice) {
        const { step, index, answers, setUp } = get();
        if (step.kind !== 'ask' || answers.has(index)) return;
        set({ answers: new Map(answers).set(index, choice), marked: null });
        // A step that is still opening plays its answer itself.
        if (setUp && step.lines !== '') await playAfterSetUp(step.lines, begin(), 0);
      },

      hint: () => set({ hints: get().hints + 1 }),
      async follow() {
        const { step, setUp, attempt } = get();
        if (step.kind !== 'challenge' || !setUp || attempt.phase !== 'trying') return;
        const own = turn;
        const book = await recorded();
        if (own !== turn || book === followed) return;
        followed = book;
        const verdict = await judge(book);
        if (own !== turn || !verdict) return;
        // Until the market has made its move, the verdict would give the outcome away.
        const known = step.lines === '';
        set({ attempt: { phase: 'trying', acted: book !== setUpText, verdict: known ? verdict : null } });
        if (known && (verdict.passed || verdict.foul !== null)) conclude(verdict);
      },
      async check() {
        if (!get().setUp || get().attempt.phase !== 'trying') return;
        const own = ++turn;
        const verdict = await judge(await recorded());
        if (own !== turn || !verdict) return;
        conclude(verdict);
        if (verdict.lines === '') return;
        // The market moves after all of the attempt, wherever the playhead is.
        session().seek(session().snapshot?.length ?? 0);
        await session().act(verdict.lines);
      },
      retry: () => get().go(get().index),
      async showSolution() {
        const { step, setUp } = get();
        if (step.kind !== 'challenge' || !setUp) return;
        const isCurrent = begin();
        const verdict = await judge(step.before + step.solution);
        if (!isCurrent() || !verdict) return;
        set({ attempt: { phase: 'solution', acted: false, verdict } });
        await playAfterSetUp(step.solution + verdict.lines, isCurrent, LEAD_IN_MS);
      },
      stop: () => void begin(),
    };
  });
}
