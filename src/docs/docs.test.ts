import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runBlock } from './testing/blocks.ts';
import { checkCommand, isCommand } from './testing/commands.ts';
import { parsePage, readPages, type Page } from './testing/pages.ts';
import { brokenLinks, deadAddresses, missingPaths, unreadableLines } from './testing/references.ts';

/** Does the job in a scratch folder that holds the page's named blocks as files. */
async function amongFilesOf({ blocks }: Page, job: () => Promise<void>) {
  const before = process.cwd();
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'glassbook-docs-')));
  process.chdir(folder);
  try {
    for (const { file, text } of blocks) if (file) writeFileSync(file, `${text}\n`);
    await job();
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  }
}

async function checkProse(page: Page) {
  for (const command of page.spans.filter(isCommand)) await checkCommand(command);
  for (const find of [brokenLinks, missingPaths, deadAddresses, unreadableLines])
    expect(find(page), find.name).toEqual([]);
}

const pages = readPages();

for (const page of pages) {
  describe(page.path, () => {
    for (const block of page.blocks)
      test(`the block at line ${block.line} runs`, () => amongFilesOf(page, () => runBlock(block, page)));
    test('its commands, links, paths and addresses hold', () => amongFilesOf(page, () => checkProse(page)));
  });
}

describe('a fault in a page is found', () => {
  const fenced = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\`\n`;
  test.each([
    [fenced('python', 'print(1)'), 'does not know how to run a "python" block'],
    [fenced('sh', 'make all'), 'does not know how to run: make all'],
    [fenced('sh', 'npm run nothing # a comment'), 'npm run nothing'],
    [fenced('', 'A: buy 100 @ 11\nexpect A filled'), 'expected A filled'],
    [fenced('text', 'Some prose.'), 'example.book:1:1'],
    [fenced('book unused.book', 'bye 100'), 'unused.book:1:1'],
    [fenced('csv', 'nothing,useful'), 'example.csv'],
    [fenced('console', '$ glassbook --version\nglassbook 0.0.0'), 'glassbook 0.0.0'],
    [fenced('console', '$ glassbook --help\nNothing…'), 'to match'],
    [fenced('js', 'console.log(1 + 1);') + fenced('output', '3'), "expected '2' to be '3'"],
    [fenced('output', '3'), 'Output follows its script'],
    ['`glassbook run FILE [--loud]`', '--loud'],
    ['`glassbook prove FILE`', 'glassbook prove'],
    ['`glassbook replay lost.csv`', 'lost.csv'],
    ['`npx vitest run src/lost.test.ts`', 'no such file'],
    ['[lost](lost.md)', 'brokenLinks'],
    ['[lost](testing.md#lost)', 'brokenLinks'],
    ['# Here\n[lost](#there)', 'brokenLinks'],
    ['`src/engine/lost.ts`', 'missingPaths'],
    ['`#/lost`', 'deadAddresses'],
    ['`#/learn/lost`', 'deadAddresses'],
    ['| Line |\n| - |\n| `quote 10.00 x 10.05 [sise 1 x 2]` |', 'unreadableLines'],
  ])('%j', async (markdown, message) => {
    const page = parsePage('docs/faulty.md', markdown);
    const check = async () => {
      for (const block of page.blocks) await runBlock(block, page);
      await checkProse(page);
    };
    await expect(amongFilesOf(page, check)).rejects.toThrow(message);
  });
});
