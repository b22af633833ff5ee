import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { errorCode, type Terminal } from './terminal.ts';

/** Links to folders are not followed, so a loop of them cannot hold it up. */
async function search(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const found: string[] = [];
  for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) found.push(...(await search(path)));
    else if (/\.book$/i.test(entry.name)) found.push(path);
  }
  return found;
}

/** The path itself, or the `.book` files at any depth if it is a folder. None, once it has said why. */
export async function booksAt(path: string, terminal: Terminal): Promise<string[]> {
  // Reading the file will say what is wrong with it.
  const stats = await stat(path).catch(() => null);
  if (!stats?.isDirectory()) return [path];
  try {
    const found = await search(path);
    if (found.length === 0) terminal.error(`${path}: There is no .book file in this folder.`);
    return found;
  } catch (error) {
    terminal.error(`${path}: This folder could not be searched (${errorCode(error)}).`);
    return [];
  }
}
