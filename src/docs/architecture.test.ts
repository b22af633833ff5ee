import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked, type Tokens } from 'marked';
import { describe, expect, test } from 'vitest';
import { MAY_IMPORT } from '../../.dependency-cruiser.js';
import { ROOT } from './testing/pages.ts';

const [folders, engineFiles] = marked
  .lexer(readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8'))
  .filter((token): token is Tokens.Table => token.type === 'table')
  .map(({ rows }) => rows.map((cells) => cells.map(({ text }) => text)));

const namesIn = (text: string, pattern: RegExp) => [...new Set(text.match(pattern))].sort();
const FOLDER = /[\w-]+(?=\/)/g;

function foldersOf(path: string): string[] {
  return readdirSync(join(ROOT, path), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'testing')
    .map(({ name }) => name)
    .sort();
}

describe('the architecture page', () => {
  const rows = folders.map(([name, , inside, imports]) => ({
    name: namesIn(name, FOLDER)[0],
    inside: namesIn(inside, FOLDER),
    imports: namesIn(imports, /\w+/g),
  }));

  test('has a row for each folder of src/', () => {
    expect(rows.map(({ name }) => name).sort()).toEqual(foldersOf('src'));
  });

  test.each(rows)('gives the folders and the import rule of $name', ({ name, inside, imports }) => {
    expect(inside).toEqual(foldersOf(`src/${name}`));
    expect(imports).toEqual(MAY_IMPORT[name].toSorted());
  });

  test('places every file of the engine', () => {
    const files = readdirSync(join(ROOT, 'src/engine')).filter((name) => /^[\w-]+\.ts$/.test(name));
    expect(namesIn(engineFiles.join(), /[\w-]+\.ts/g)).toEqual(files.sort());
  });
});
