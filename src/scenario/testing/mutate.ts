import type { Random } from '../../engine/random.ts';

const TELLING_BYTES = [...Buffer.from('019,;.-"\n\r:e@#x ')];
const ODD_WORDS = [
  ...[
    '',
    '0',
    '-0',
    '-1',
    '0.0001',
    '0.99995',
    '1.00',
    '1,500',
    '1.000',
    '1e9',
    'NaN',
    '199999.99',
    '999999',
  ],
  ...[
    '4294967296',
    '9007199254740993',
    '9'.repeat(40),
    '9'.repeat(400),
    '24:00:00',
    '15:59:59.999999',
    '1us',
    '7h',
  ],
  ...[
    'constructor',
    '__proto__',
    'toString',
    '"',
    '“',
    '–',
    '×',
    '•',
    '$',
    '\u00A0',
    '\u200B',
    '\uD83D',
    'İ',
    '\x1B[2J',
  ],
];

/** With a few bytes changed, added or dropped, or its end cut off. */
export function withBytesChanged(random: Random, original: Uint8Array): Uint8Array {
  const bytes = [...original];
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const byte = random.chance(0.5) ? random.below(256) : random.pick(TELLING_BYTES);
    const dropped = random.chance(0.05) ? bytes.length : random.pick([0, 1, 1, 20]);
    bytes.splice(random.below(bytes.length), dropped, ...(random.chance(0.7) ? [byte] : []));
  }
  return Uint8Array.from(bytes);
}

/** With a few whole lines or words changed, so that more of it still reads. `donor` lends some of its own. */
export function withWordsChanged(random: Random, original: string, donor: string): string {
  const lines = original.split('\n');
  const lent = donor.split('\n');
  const wordsOf = (line = ''): string[] => line.split(/([ ,;\t])/);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(lines.length);
    if (random.chance(0.5)) {
      const added = random.chance(0.7) ? [random.pick(random.chance(0.5) ? lines : lent) ?? ''] : [];
      lines.splice(at, random.below(2), ...added);
      continue;
    }
    const words = wordsOf(lines[at]);
    const place = 2 * random.below((words.length + 1) / 2);
    const theirs = wordsOf(random.pick(lent));
    const from = random.chance(0.5) ? place : 2 * random.below((theirs.length + 1) / 2);
    if (random.chance(0.2)) words.push(' ', ...theirs.slice(from));
    else words[place] = random.chance(0.5) ? random.pick(ODD_WORDS) : (theirs[from] ?? '');
    lines[at] = words.join('');
  }
  return lines.join('\n');
}

export interface Outcomes {
  accepted: number;
  refused: number;
}

/** No message may be longer, whatever it is about. */
export const LONGEST_MESSAGE = 400;

/** Counts the attempts that accept and refuse their input. One that throws is reported so that it can be run again. */
export async function tally(
  title: string,
  seed: number,
  runs: number,
  accepts: () => boolean | Promise<boolean>,
): Promise<Outcomes> {
  const outcomes = { accepted: 0, refused: 0 };
  for (let run = 0; run < runs; run++) {
    try {
      outcomes[(await accepts()) ? 'accepted' : 'refused']++;
    } catch (cause) {
      throw new Error(`${title}, seed ${seed}, run ${run}`, { cause });
    }
  }
  return outcomes;
}
