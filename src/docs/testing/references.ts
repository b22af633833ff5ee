import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { readBook } from '../../scenario/reading/read.ts';
import { routeOf } from '../../ui/app/routes.ts';
import { readPage, ROOT, type Page } from './pages.ts';

/** Links that lead to no file or no heading. Those to other sites are not followed, so that tests need no network. */
export function brokenLinks(page: Page): string[] {
  return page.links.filter((link) => {
    if (/^https:\/\//.test(link)) return !URL.canParse(link);
    const [file, anchor] = decodeURI(link).split('#');
    const path = posix.join(posix.dirname(page.path), file);
    if (file && !existsSync(join(ROOT, path))) return true;
    return anchor !== undefined && !(file ? readPage(path) : page).anchors.includes(anchor);
  });
}

/** Paths of the project's own files that do not exist. A part in capitals is a placeholder. */
export function missingPaths({ spans }: Page): string[] {
  return spans
    .filter((span) => /^(?:src|e2e|scripts|bench|docs|public|\.ci)\/[\w./-]*$/.test(span))
    .filter((path) => !existsSync(join(ROOT, path.replace(/\/[A-Z]+\b.*/, ''))));
}

/** Addresses in the app, such as `#/learn/trade-now`, that name no view, lesson or comparison. */
export function deadAddresses({ spans }: Page): string[] {
  return spans.filter((span) => {
    if (!span.startsWith('#/')) return false;
    const [, view, id = ''] = span.split('/');
    const known = IDS[view];
    return routeOf(span) === null || (known !== undefined && /^[a-z]/.test(id) && !known.includes(id));
  });
}

const idsOf = (files: object) => Object.keys(files).map((path) => posix.basename(path, '.book'));

const IDS: Record<string, string[] | undefined> = {
  learn: idsOf(import.meta.glob('../../lessons/course/*/*.book')),
  compare: idsOf(import.meta.glob('../../lessons/comparisons/*.book')),
};

/** What a listed line may need above it: nothing, a market, or the orders and venue that it names. */
const SETTINGS = [
  '',
  'market calm\n',
  'A: buy 1 @ 1\nB: buy 1 @ 1\nC: buy 1 @ 1\nS: sell 1 @ 2\nquote ARCA - x -\n',
];

/** The lines in a table of the language that do not read, with their optional parts or without. */
export function unreadableLines({ listedLines }: Page): string[] {
  const reads = (line: string) => SETTINGS.some((above) => readBook(above + line).problems.length === 0);
  return listedLines
    .filter((line) => /\d/.test(line) && !/\b(?:N|SIZE|TIME|FILE|PRESET)\b/.test(line))
    .map((line) => line.replace(/\b(?:NAME|BUYER)\b/g, 'A').replace('SELLER', 'S'))
    .flatMap((line) => [line.replace(/ \[.*?\]/g, ''), line.replace(/ \|.*?\]|[[\]]/g, '')])
    .filter((line) => !reads(line));
}
