import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { npmCommand, ROOT } from '../scripts/tools.js';
import { readPages } from '../src/docs/testing/pages.ts';

// The tarball, installed outside the checkout. It has no dependencies, so this needs no network.

let project: string;
const installed = (...path: string[]) => join(project, 'node_modules', 'glassbook', ...path);

function run(program: string, args: string[], cwd = project): string {
  // Playwright turns colours on for all that it starts.
  const env = { ...process.env, FORCE_COLOR: '0' };
  return execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
}

const npm = (args: string[], cwd?: string) => run(...(npmCommand(args) as [string, string[]]), cwd);
const glassbook = (...args: string[]) => npm(['exec', '--offline', '--no', '--', 'glassbook', ...args]);

const examples = readPages().flatMap(({ blocks }) =>
  blocks.flatMap(({ language, text }, at) =>
    language === 'js' ? { text, output: blocks[at + 1].text } : [],
  ),
);

test.beforeAll(() => {
  // `npm pack` builds first, if the build is out of date.
  test.setTimeout(600_000);
  project = mkdtempSync(join(tmpdir(), 'glassbook my project '));
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  const tarball = npm(['pack', '--silent', '--pack-destination', project], ROOT);
  npm(['install', '--offline', '--no-audit', '--omit=dev', `./${tarball}`]);
});

test.afterAll(() => rmSync(project, { recursive: true, force: true, maxRetries: 5 }));

test('the package holds the build, the docs and the notices, and brings no other package', () => {
  expect(readdirSync(installed()).sort().join(' ')).toBe(
    'LICENSE NOTICE README.md dist dist-cli dist-lib docs package.json',
  );
  expect(readdirSync(join(project, 'node_modules')).filter((name) => name[0] !== '.')).toEqual(['glassbook']);
  expect(glassbook('--help')).toContain('a teaching model, with no tie to Nasdaq');
});

test('each build carries the licences of what it bundles', () => {
  for (const file of [
    'dist/licences.txt',
    'dist/glassbook-offline.html',
    'dist-cli/licences.txt',
    'dist-lib/licences.txt',
  ]) {
    const text = readFileSync(installed(file), 'utf8');
    const inApp = file.startsWith('dist/') ? ['react-dom', '@fontsource-variable/inter', 'papaparse'] : [];
    for (const name of ['decimal.js', ...inApp])
      expect(text.includes(`\n${name} `), `${name} in ${file}`).toBe(true);
    expect(text.includes(readFileSync(installed('LICENSE'), 'utf8')), file).toBe(true);
  }
});

test('the lock file ties nobody to a private registry', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const sources = Object.values<{ resolved?: string }>(packages).flatMap(({ resolved }) => resolved ?? []);
  expect(sources.filter((url) => !url.startsWith('https://registry.npmjs.org/'))).toEqual([]);
});

test('the command runs, checks and replays', () => {
  writeFileSync(join(project, 'my race.book'), 'A: buy 100 @ 11\r\nS: sell 100 @ 11\r\nexpect A filled\r\n');
  writeFileSync(join(project, 'quotes.csv'), 'bid,ask\n10.98,11.05\n');
  expect(JSON.parse(glassbook('run', 'my race.book', '--json')).scenarios[0].book.bids).toEqual([]);
  expect(glassbook('check', 'my race.book')).toBe('1 passed, 0 failed');
  expect(JSON.parse(glassbook('replay', 'quotes.csv', '--json'))).toMatchObject({
    bid: '10.98',
    ask: '11.05',
  });
});

test('the command serves the whole app', async ({ page, request }) => {
  const server = spawn(process.execPath, [installed('dist-cli', 'glassbook.js'), '--port', '0']);
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')))!;
    const built = readdirSync(join(ROOT, 'dist'), { recursive: true, encoding: 'utf8' });
    for (const file of built.filter((name) => name.includes('.')))
      expect((await request.head(address + file.replaceAll('\\', '/'))).status(), file).toBe(200);

    await page.goto(`${address}#/sandbox`);
    await expect(page.locator('[data-order="A"]')).toBeVisible();
  } finally {
    server.kill();
    await once(server, 'exit');
  }
});

test('the docs’ scripts run on plain Node', () => {
  expect(examples.length).toBeGreaterThan(0);
  for (const { text, output } of examples) {
    writeFileSync(join(project, 'example.js'), text);
    expect(run(process.execPath, ['example.js'])).toBe(output);
  }
});

const CONSUMER = `
  import { Engine, runBook } from 'glassbook';
  import type { BookReport, Edition, EventReport, Fault, OrderReport, ScenarioReport } from 'glassbook';
  export type All = [BookReport, Edition, EventReport, Fault, OrderReport, ScenarioReport];
  // @ts-expect-error A price is a string.
  export const bid: number | null = new Engine().book().nbbo.bid;
  // @ts-expect-error There is no such edition.
  runBook('', { rules: '2020-01' });
  // @ts-expect-error What is inside stays inside.
  export type { Scenario } from 'glassbook';
  declare global { const console: { log(...parts: unknown[]): void } }
`;

for (const [module, moduleResolution] of [
  ['nodenext', 'nodenext'],
  ['esnext', 'bundler'],
]) {
  test(`the types hold for a strict consumer under ${moduleResolution} resolution`, () => {
    for (const [index, text] of [CONSUMER, ...examples.map((it) => it.text)].entries())
      writeFileSync(join(project, `consumer-${index}.ts`), text);
    const strictly = { strict: true, noUncheckedIndexedAccess: true, skipLibCheck: false, types: [] };
    const compilerOptions = { ...strictly, module, moduleResolution, lib: ['es2022'], noEmit: true };
    writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
    expect(run(process.execPath, [join(ROOT, 'node_modules/typescript/bin/tsc')])).toBe('');
  });
}
