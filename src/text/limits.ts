// Every limit on what Glassbook reads. docs/limits.md states them, and limits.test.ts keeps the two in step.

import { HOUR, type Micros } from '../engine/clock.ts';

export const MAX_FILE_BYTES = 5 * 1024 * 1024;
export const FILE_TOO_LARGE = `This is larger than ${MAX_FILE_BYTES / 1024 ** 2} MB, the most that a scenario file may hold.`;

/** Blank lines are not counted. */
export const MAX_LINES = 400_000;

/** Of a file's scenarios, the app offers a choice of the first so many. */
export const MAX_SCENARIOS_OFFERED = 1_000;

/** In characters. */
export const MAX_LINE = 100_000;
export const MAX_PATH = 500;
export const MAX_NAME = 64;
export const MAX_NUMBER = 40;

/** Keeps the clock, in microseconds, well inside the integers that a number holds exactly. */
export const MAX_DURATION: Micros = 100_000 * HOUR;

/** In one book. A recording's orders come on top of these. */
export const MAX_OPEN_ORDERS = 100_000;

/** How many commands a generated or recorded market may send in one scenario. */
export const MAX_RUN = 3_000_000;
/** Less, for work that plays them all again while the user waits, or that words every beat. */
export const MAX_REPLAYED_RUN = 100_000;
/** Less again, for work that plays them many times over: a comparison or a lesson. */
export const MAX_STUDIED_RUN = 5_000;

/** A short file can make many events: each move of a quote moves every peg. */
export const MAX_EVENTS = 2_000_000;
/** Each command of a market's adds this many to those. Shorter runs have this many for each command allowed. */
export const EVENTS_TO_A_COMMAND = 20;
/** One command's events are all held at once. */
export const MAX_COMMAND_EVENTS = 250_000;

/** Reading stops after this many unreadable lines, and checking after this many failures. */
export const MAX_PROBLEMS = 50;
export const MAX_PROBLEMS_SHOWN = 10;
/** How many characters of the input a message quotes. */
export const MAX_ECHO = 32;

/** In characters. A longer address is not offered for pasting, since mail programs and wikis cut it. */
export const MAX_PASTED_LINK = 8_000;
/** In characters, after `#/open/`. A longer link is not read. */
export const MAX_LINK = 64_000;
/** What a link may unpack to. */
export const MAX_LINK_BYTES = 256 * 1024;

/** Each step is opened and checked from the start of its market, so a lesson's work grows with both. */
export const MAX_STEPS = 200;
export const MAX_LESSON_LINES = 5_000;

/** How many commands a learner may send in one challenge. */
export const MAX_ATTEMPT = 500;

// Recorded data. A row is a line, and a symbol or a venue is a name.

/** Once unpacked. */
export const MAX_DATA_BYTES = 64 * 1024 ** 3;
/** What a gzip file may unpack to, past the allowance, as a multiple of its packed size. A deep LOBSTER book comes to 100. */
export const MAX_UNPACKED_RATIO = 300;
export const UNPACKED_ALLOWANCE = 16 * 1024 ** 2;
/** One symbol's events, where they are kept for rewinding. */
export const MAX_RECORDED_EVENTS = 10_000_000;
/** How many of a recording's orders may rest at once. */
export const MAX_RECORDED_ORDERS = 200_000;
export const MAX_SYMBOLS = 100_000;
export const MAX_VENUES = 64;
