import { reportReplay } from '../../src/cli/replay-report.ts';
import { itchBytes, messagesText, quotesText } from '../../src/market/recorded/sample-files.ts';
import { orderFlow, quoteFlow } from '../../src/market/recorded/sample-flow.ts';
import { sourceOf } from '../../src/market/recorded/source.ts';
import { FORMAT_NAMES, type Format } from '../../src/market/recorded/summary.ts';
import { engineAfter, play } from './contestants.ts';
import { commandOf, makeStream, type Shape } from './stream.ts';
import { count, medians, row, type Trial } from './timing.ts';

async function tenfold(label: string, once: Trial, tenTimes: Trial): Promise<void> {
  const times = await medians({ once, tenTimes });
  const remark = `${count(times.once / 1000)} ms, then ${count(times.tenTimes / 1000)} ms`;
  row(label, `${(times.tenTimes / times.once).toFixed(1)}×`, remark);
}

export async function tenTimesTheCommands(shape: Shape): Promise<void> {
  const stream = makeStream(shape);
  const opening = stream.opening.map(commandOf);
  const flow = stream.flow.map(commandOf);
  const tenth = flow.slice(0, flow.length / 10);
  const trial = (commands: typeof flow) => () => {
    const engine = engineAfter(opening);
    return () => play(engine, commands);
  };
  await tenfold(`${count(tenth.length)} commands, then ${count(flow.length)}`, trial(tenth), trial(flow));
}

const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

const FILES: Record<Format, (rows: number) => Uint8Array> = {
  quotes: (rows) => encode(quotesText('DEMO', quoteFlow(1, 50, rows).slice(0, rows))),
  lobster: (rows) => encode(messagesText(orderFlow('lobster', 1, 50, rows).slice(0, rows))),
  itch: (rows) => itchBytes({ DEMO: orderFlow('itch', 1, 50, rows).slice(0, rows) }),
};

/** Reads a generated file from memory and plays it through the engine, as `glassbook replay` does. */
export async function tenTimesTheFile(rows: number): Promise<void> {
  for (const format of Object.keys(FILES) as Format[]) {
    const replayOf = (length: number) => {
      const sources = [sourceOf(format, FILES[format](length))];
      return () => reportReplay(sources);
    };
    const [once, tenTimes] = [replayOf(rows), replayOf(rows * 10)];
    await tenTimes();
    await tenfold(
      `${FORMAT_NAMES[format]}, ${count(rows)} rows, then ${count(rows * 10)}`,
      () => once,
      () => tenTimes,
    );
  }
}
