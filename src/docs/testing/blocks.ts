import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { format } from 'node:util';
import { expect, vi } from 'vitest';
import { argumentsOf, checkCommand, glassbook } from './commands.ts';
import { ROOT, type Block, type Page } from './pages.ts';

// Each runner works in a scratch folder that holds the page's named blocks as files.
type Runner = (block: Block, page: Page) => Promise<void> | void;

/** Output as the docs show it, where `…` stands for whatever is left out. */
function expectOutput(actual: string, shown: string): void {
  const parts = shown.trimEnd().split('…');
  if (parts.length === 1) return expect(actual.trimEnd()).toBe(parts[0]);
  const escaped = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  expect(actual.trimEnd()).toMatch(new RegExp(`^${escaped.join('[^]*')}$`));
}

/** Runs a file of the kind that `subcommand` reads. One that a `console` block uses is judged there: it may be faulty. */
function fileFor(subcommand: string, usualName: string): Runner {
  return async ({ file, text }, { blocks }) => {
    const uses = ({ language, text }: Block) => language === 'console' && text.includes(` ${file}`);
    if (file && blocks.some(uses)) return;
    writeFileSync(file ?? usualName, `${text}\n`);
    const { status, output } = await glassbook([subcommand, file ?? usualName]);
    expect(status, output).toBe(0);
  };
}

const runBook = fileFor('check', 'example.book');

const runUnlessDiagram: Runner = (block, page) =>
  /[\u2500-\u257F]/.test(block.text) ? undefined : runBook(block, page);

const runShell: Runner = async ({ text }) => {
  const commands = text.split('\n').map((line) => line.replace(/(?:^|\s)#.*/, '').trim());
  for (const command of commands.filter(Boolean)) await checkCommand(command);
};

const runConsole: Runner = async ({ text }) => {
  expect(text, 'A console block starts with a command').toMatch(/^\$ /);
  for (const run of text.split(/^\$ /m).slice(1)) {
    const [command, ...shown] = run.split('\n');
    const args = argumentsOf(command);
    if (!args) throw new Error(`The docs test does not know how to run: ${command}`);
    expectOutput((await glassbook(args)).output, shown.join('\n'));
  }
};

const runScript: Runner = async (block, { blocks }) => {
  const next = blocks[blocks.indexOf(block) + 1];
  expect(next?.language, 'A script is followed by what it prints').toBe('output');
  const script = resolve(`example-${block.line}.ts`);
  writeFileSync(script, block.text.replace("'glassbook'", JSON.stringify(join(ROOT, 'src/index.ts'))));
  const printed: string[] = [];
  const log = vi.spyOn(console, 'log').mockImplementation((...parts) => void printed.push(format(...parts)));
  await import(/* @vite-ignore */ script).finally(() => log.mockRestore());
  expectOutput(printed.join('\n'), next.text);
};

const followScript: Runner = (block, { blocks }) =>
  expect(blocks[blocks.indexOf(block) - 1]?.language, 'Output follows its script').toBe('js');

const RUNNERS = new Map<string, Runner>([
  ['', runUnlessDiagram],
  ['text', runUnlessDiagram],
  ['book', runBook],
  ['csv', fileFor('replay', 'example.csv')],
  ['sh', runShell],
  ['console', runConsole],
  ['js', runScript],
  ['output', followScript],
]);

export async function runBlock(block: Block, page: Page): Promise<void> {
  const run = RUNNERS.get(block.language);
  if (!run) throw new Error(`The docs test does not know how to run a "${block.language}" block.`);
  await run(block, page);
}
