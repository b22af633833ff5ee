import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { createAppServer } from './app-server.ts';
import { listen } from './serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'glassbook-'));
const app = join(folder, 'dist');
mkdirSync(join(app, 'assets'), { recursive: true });
const pageUnder = (policy: string) => `<meta http-equiv="Content-Security-Policy" content="${policy}" />`;
const PAGE = pageUnder("script-src 'self'");
writeFileSync(join(app, 'index.html'), PAGE);
writeFileSync(join(app, 'single.html'), pageUnder('worker-src blob:'));
writeFileSync(join(app, 'assets', 'app.js'), 'export {};');
writeFileSync(join(folder, 'notes.txt'), 'not part of the app');
writeFileSync(join(app, '.notes'), 'not part of the app');
// A junction is a link that Windows lets anyone make.
symlinkSync(folder, join(app, 'link'), 'junction');

const server = createAppServer(app);
const address = await listen(server, 0, '127.0.0.1');

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test('serves the page and its scripts', async () => {
  expect(await (await fetch(`${address}?from=a-link`)).text()).toBe(PAGE);
  const script = await fetch(`${address}assets/app.js`);
  expect(script.headers.get('content-type')).toContain('text/javascript');
  expect(script.headers.get('content-encoding')).toBe('gzip');
  expect(await script.text()).toBe('export {};');
});

/** As it is written, since `fetch` would tidy it. */
function send(request: string): Promise<string> {
  const socket = connect(Number(new URL(address).port), '127.0.0.1');
  socket.write(`${request} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n`);
  return text(socket).catch(() => '');
}

test('sends each page’s policy, and the app’s with a script', async () => {
  const policyAt = async (path: string) =>
    (await fetch(address + path)).headers.get('content-security-policy');
  expect(await Promise.all(['', 'assets/app.js', 'single.html', 'nothing'].map(policyAt))).toEqual([
    "script-src 'self'",
    "script-src 'self'",
    'worker-src blob:',
    "default-src 'none'",
  ]);
});

test.each([
  '/notes.txt',
  '/../notes.txt',
  '/assets/../../notes.txt',
  '/..%2Fnotes.txt',
  '/%2e%2e/notes.txt',
  '/%252e%252e/notes.txt',
  '/..\\notes.txt',
  '/%c0%ae%c0%ae/notes.txt',
  '/link/notes.txt',
  '/.notes',
  '/index.html%00',
  '/assets/',
  '/__proto__',
  '//',
  '/%',
  '*',
])('has nothing at %s', async (path) => {
  expect(await send(`GET ${path}`)).toMatch(/^HTTP\/1.1 404 /);
});

test.each(['POST', 'PUT', 'DELETE', 'OPTIONS', 'TRACE'])('refuses %s', async (method) => {
  expect(await send(`${method} /`)).toMatch(/^HTTP\/1.1 405 /);
});

test.each([
  ['an unknown method', 'BREW /'],
  ['a tunnel', `CONNECT ${new URL(address).host}`],
  ['a space in the path', 'GET /a b'],
  ['no path', 'GET'],
  ['a huge path', `GET /${'a'.repeat(100_000)}`],
])('outlives %s', async (_, request) => {
  expect(await send(request)).toMatch(/^(HTTP\/1.1 4|$)/);
  expect(await send('HEAD /')).toMatch(/^HTTP\/1.1 200 .*\r\n\r\n$/s);
});

test('says what to do when the port is taken', async () => {
  const port = Number(new URL(address).port);
  await expect(listen(createAppServer(app), port, '127.0.0.1')).rejects.toThrow(/already in use.*--port N/);
});
