import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import GithubSlugger from 'github-slugger';
import { marked, type Token, type Tokens } from 'marked';

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

/** A fenced block. Its fence may name a file after the language: ```book race.book */
export interface Block {
  readonly line: number;
  readonly language: string;
  readonly file: string | undefined;
  readonly text: string;
}

export interface Page {
  /** From the project's root, with forward slashes. */
  readonly path: string;
  readonly blocks: Block[];
  /** Whatever stands in backticks. */
  readonly spans: string[];
  /** The spans in a table's first column, where that is headed "Line". */
  readonly listedLines: string[];
  readonly links: string[];
  readonly anchors: string[];
}

function plainText(tokens: Token[]): string {
  return tokens.map((it) => ('tokens' in it ? plainText(it.tokens!) : 'text' in it ? it.text : '')).join('');
}

function listedLines({ header, rows }: Tokens.Table): string[] {
  if (header[0].text !== 'Line') return [];
  return rows.flatMap(([cell]) => cell.tokens.flatMap((it) => (it.type === 'codespan' ? it.text : [])));
}

export function parsePage(path: string, markdown: string): Page {
  const page: Page = { path, blocks: [], spans: [], listedLines: [], links: [], anchors: [] };
  const slugger = new GithubSlugger();
  let from = 0;
  marked.walkTokens(marked.lexer(markdown), (token) => {
    if (token.type === 'codespan') page.spans.push(token.text);
    if (token.type === 'link' || token.type === 'image') page.links.push(token.href);
    if (token.type === 'heading') page.anchors.push(slugger.slug(plainText(token.tokens!)));
    if (token.type === 'table') page.listedLines.push(...listedLines(token as Tokens.Table));
    if (token.type === 'code') {
      const [language, file] = (token.lang ?? '').split(' ');
      from = markdown.indexOf(token.text.split('\n')[0], from);
      page.blocks.push({
        line: markdown.slice(0, from).split('\n').length,
        language,
        file,
        text: token.text,
      });
      from += token.text.length;
    }
  });
  return page;
}

export function readPage(path: string): Page {
  return parsePage(path, readFileSync(join(ROOT, path), 'utf8'));
}

/** The README and every page in docs/. */
export function readPages(): Page[] {
  const names = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
  return ['README.md', ...names.map((name) => `docs/${name}`)].map(readPage);
}
