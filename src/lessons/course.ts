export interface CourseLesson {
  /** Stable: it is the lesson's address, and the key of a learner's progress. */
  readonly id: string;
  readonly text: string;
}

export interface Chapter {
  readonly id: string;
  readonly title: string;
  readonly summary: string;
  readonly lessons: readonly CourseLesson[];
}

const FILES = import.meta.glob<string>('./course/*/*.book', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Each lesson is the file `course/CHAPTER/LESSON.book`. */
function chapter(id: string, title: string, summary: string, lessonIds: readonly string[]): Chapter {
  const lessons = lessonIds.map((lessonId) => {
    const path = `./course/${id}/${lessonId}.book`;
    const text = FILES[path];
    if (text === undefined) throw new Error(`The course lists ${path}, but there is no such file.`);
    return { id: lessonId, text };
  });
  return { id, title, summary, lessons };
}

export const COURSE: readonly Chapter[] = [
  chapter('book', 'The book', 'How orders wait, who trades first, and what the rest of the market sees.', [
    'the-book',
    'priority',
    'maker-and-taker',
    'nbbo',
    'hidden',
    'order-types',
  ]),
  chapter('pegging', 'Pegging', 'Prices that follow the market, and what happens when they cannot.', [
    'three-pegs',
    'offsets-and-limits',
    'losing-your-place',
    'locked-and-crossed',
    'hold',
    'collar',
    'protocols',
  ]),
  chapter('discretion', 'Discretion', 'A hidden range beyond the price, and the IOCs that reach into it.', [
    'range',
    'posting-first',
    'sized-ioc',
    'no-trade-through',
    'several-iocs',
    'race',
    'pegged-ranges',
    'routing',
  ]),
  chapter('trade-now', 'Trade Now', 'How a buyer and a seller get stuck at one price, and the way out.', [
    'post-only',
    'trade-now',
    'midpoint-post-only',
    'minimum-quantity',
  ]),
  chapter('filings', 'The filings', 'What three rule changes did, and the reasons that the exchange gave.', [
    'july-2021',
    'october-2021',
    'may-2024',
  ]),
];
