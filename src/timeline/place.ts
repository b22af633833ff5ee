/** All of a timeline that watching changes. With the edits that led to it, it is enough to build the timeline again. */
export interface Place {
  /** How many commands the market has sent. */
  readonly fed: number;
  readonly position: number;
  readonly live: boolean;
  readonly selected: string | null;
  readonly run: number;
  /** The latest numbers given to a run and to a snapshot. */
  readonly runs: number;
  readonly sequence: number;
}
