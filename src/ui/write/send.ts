import { create } from 'zustand';

export interface Sent {
  readonly text: string;
  /** Whether to make a lesson of it, or to take it as it is. */
  readonly as: 'text' | 'lesson';
}

/** What waits for the editor. It is apart from the view, so that sending does not load the view. */
export const useSent = create<{ readonly sent: Sent | null }>(() => ({ sent: null }));

function send(sent: Sent): void {
  useSent.setState({ sent });
  location.hash = '#/write';
}

/** Goes to Write, with a scenario or a lesson as a new draft. */
export function sendToEditor(text: string): void {
  send({ text, as: 'text' });
}

/** Goes to Write, with a lesson drafted from a scenario. */
export function draftLessonFrom(text: string): void {
  send({ text, as: 'lesson' });
}
