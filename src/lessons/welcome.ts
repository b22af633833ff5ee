import text from './examples/welcome.book?raw';

export interface Welcome {
  /** The book that a first visit opens on. */
  readonly text: string;
  readonly prompt: string;
  readonly button: string;
  /** The scenario line that the button sends. */
  readonly line: string;
}

export const WELCOME: Welcome = {
  text,
  prompt:
    'A bids 11.00, but has a hidden range up to 11.03. See what it does when a seller comes inside that range.',
  button: 'Sell 200 at 11.03',
  line: 'S: sell 200 @ 11.03',
};
