import { create } from 'zustand';

/** The scenario last sent here. It is apart from the view, so that sending does not load the view. */
export const useSent = create<{ readonly text: string | null }>(() => ({ text: null }));

/** Goes to Compare, which plays the scenario under its own edition and the nearest one that really differs. */
export function sendToCompare(text: string): void {
  useSent.setState({ text });
  location.hash = '#/compare';
}
