import { inTopicOrder, type TopicId } from './topics.ts';

/** Any change to which questions a seed gives needs a new version. */
export const QUIZ_VERSION = 1;
export const MAX_SEED = 999_999;
const MAX_LENGTH = 100;

export interface Quiz {
  readonly seed: number;
  readonly topics: readonly TopicId[];
  /** Null for endless. */
  readonly length: number | null;
}

export type QuizReading =
  | { readonly kind: 'none' }
  | { readonly kind: 'quiz'; readonly quiz: Quiz }
  | { readonly kind: 'problem'; readonly message: string };

const DAMAGED: QuizReading = {
  kind: 'problem',
  message: 'This quiz link is cut off or damaged, so it would not give the same questions. Ask for it again.',
};

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash >>> 0;
}

export function readWhole(text: string | null, most: number): number | null {
  return text !== null && /^[1-9]\d{0,8}$/.test(text) && Number(text) <= most ? Number(text) : null;
}

function termsOf({ seed, topics, length }: Quiz): string {
  return `v=${QUIZ_VERSION}&seed=${seed}&topics=${inTopicOrder(topics).join(',')}&length=${length ?? 'endless'}`;
}

/** It comes last, so that a link cut anywhere is caught. */
function checkOf(quiz: Quiz): string {
  return (hashOf(termsOf(quiz)) % 36 ** 4).toString(36).padStart(4, '0');
}

export function quizHash(quiz: Quiz): string {
  return `#/practice?${termsOf(quiz)}&check=${checkOf(quiz)}`;
}

export function readQuizHash(hash: string): QuizReading {
  if (!hash.includes('?')) return { kind: 'none' };
  const terms = new URLSearchParams(hash.slice(hash.indexOf('?') + 1));
  const version = readWhole(terms.get('v'), Infinity);
  if (version === null) return DAMAGED;
  if (version !== QUIZ_VERSION) {
    const message = `This quiz link is version ${version} and this Glassbook reads version ${QUIZ_VERSION}, so it would not give the same questions. Reload the page while online, or ask for a new link.`;
    return { kind: 'problem', message };
  }
  const seed = readWhole(terms.get('seed'), MAX_SEED);
  const topics = inTopicOrder(terms.get('topics')?.split(',') ?? []);
  const length = readWhole(terms.get('length'), MAX_LENGTH);
  if (seed === null || topics.length === 0) return DAMAGED;
  if (length === null && terms.get('length') !== 'endless') return DAMAGED;
  const quiz = { seed, topics, length };
  return terms.get('check') === checkOf(quiz) ? { kind: 'quiz', quiz } : DAMAGED;
}
