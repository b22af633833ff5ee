/** A market stops here, so that the log fits in memory. */
export const MAX_LINES = 5_000_000;
