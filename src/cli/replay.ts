import { existsSync } from 'node:fs';
import { SAMPLES } from '../market/recorded/samples.ts';
import { DataError, type Source } from '../market/recorded/source.ts';
import { counted } from '../market/recorded/summary.ts';
import type { Subcommand } from './arguments.ts';
import { fileSource } from './files.ts';
import { replayLines, reportReplay } from './replay-report.ts';
import { EXIT, Refusal } from './terminal.ts';

/** A sample's name needs no file. */
async function sourceAt(path: string): Promise<Source> {
  const sample = SAMPLES.find(({ name }) => path === name.file || path === name.book);
  return sample && !existsSync(path) ? sample.sources().find(({ name }) => name === path)! : fileSource(path);
}

export const replay: Subcommand = {
  usage: 'glassbook replay FILE [--book FILE] [--symbol S] [--venues N,P] [--partial] [--json]',
  summary:
    'Replay recorded data (Quotes CSV, LOBSTER or ITCH 5.0, plain or gzip) and print the NBBO at its end.',
  options: {
    book: { value: 'FILE', help: 'LOBSTER’s book file: every row is checked, and a mismatch exits with 1' },
    symbol: { value: 'S', help: 'which symbol, if the file has several' },
    venues: { value: 'N,P', help: 'count only these venues’ quotes' },
    partial: { help: 'if the file is cut short, replay what comes before the cut' },
    json: { help: 'print one JSON object instead' },
  },
  async run({ files: [file, ...others], options }, terminal) {
    if (file === undefined || others.length > 0) {
      const hint = options.has('venues') && file ? ', and put commas between venues' : '';
      throw new Refusal(`Name one file${hint}: ${replay.usage}`);
    }
    const book = options.get('book');
    const venues = options.get('venues')?.match(/[^\s,]+/g);
    if (venues === null) throw new Refusal('--venues needs a value: --venues N,P');
    try {
      const sources = await Promise.all((book === undefined ? [file] : [file, book]).map(sourceAt));
      const partial = options.has('partial');
      const report = await reportReplay(sources, { symbol: options.get('symbol'), venues, partial });
      terminal.out(options.has('json') ? JSON.stringify(report, null, 2) : replayLines(report).join('\n'));
      for (const { message } of report.mismatches) terminal.error(`${book}: ${message}`);
      const more = report.mismatchCount - report.mismatches.length;
      if (more > 0) terminal.error(`${book}: And ${counted(more, 'more row')}.`);
      return report.mismatchCount > 0 ? EXIT.failed : EXIT.ok;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      terminal.error(
        error.truncated ? `${error.message} --partial replays what comes before.` : error.message,
      );
      return EXIT.unreadable;
    }
  },
};
