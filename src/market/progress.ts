/** Whoever watches the work from outside, to tell a long run from a hang. It has no effect on any result. */
export interface Onlooker {
  /** Called often: after each small, bounded piece of work. */
  advanced(): void;
  /** The scenario line that is about to be run, or null once they all have been. */
  reached(line: number | null): void;
}

export const onlooker: Onlooker = { advanced: () => undefined, reached: () => undefined };
