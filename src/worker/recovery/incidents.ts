import { createStore } from 'zustand/vanilla';

/** Work that ended two workers in a row, and so is not tried again. */
export interface Culprit {
  /** A scenario line, if the fault is known to be in one. */
  readonly command: string | null;
  /** Otherwise, the work in words: "Opening the scenario". */
  readonly work: string;
  /** Ends the sentence "The engine…". */
  readonly cause: string;
  /** The scenario that shows the fault. */
  readonly text: string;
  /** Whether it was in the log already, so that all that followed it is set aside too. */
  readonly rewound: boolean;
}

interface Incidents {
  /** `down` means that no worker will load; the page goes on trying. */
  readonly engine: 'well' | 'restarting' | 'restarted' | 'down';
  readonly culprit: Culprit | null;
}

/** What the user should be told of the workers. */
export const incidents = createStore<Incidents>(() => ({ engine: 'well', culprit: null }));

/** The answer to a request that was set aside. `line` is the place in the text that it brought. */
export class SetAside extends Error {
  constructor(
    message: string,
    readonly line = 1,
  ) {
    super(message);
  }
}
