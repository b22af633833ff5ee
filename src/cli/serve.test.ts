import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createAppServer } from './app-server.ts';
import { listen } from './serve.ts';

const folder = mkdtempSync(join(tmpdir(), 'glassbook-'));
const app = join(folder, 'dist');
mkdirSync(join(app, 'assets'), { recursive: true });
writeFileSync(join(app, 'index.html'), '<title>Glassbook</title>');
writeFileSync(join(app, 'assets', 'app.js'), 'export {};');
writeFileSync(join(folder, 'notes.txt'), 'not part of the app');

const server = createAppServer(app);
const address = await listen(server, 0, '127.0.0.1');

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

test('serves the page and its scripts', async () => {
  expect(await (await fetch(`${address}?from=a-link`)).text()).toBe('<title>Glassbook</title>');
  const script = await fetch(`${address}assets/app.js`);
  expect(script.headers.get('content-type')).toContain('text/javascript');
  expect(script.headers.get('content-encoding')).toBe('gzip');
  expect(await script.text()).toBe('export {};');
});

test.each(['notes.txt', '..%2Fnotes.txt', 'assets/', '%'])('has nothing at %s', async (path) => {
  expect((await fetch(address + path)).status).toBe(404);
});

test('takes no uploads', async () => {
  expect((await fetch(address, { method: 'POST' })).status).toBe(405);
});

test('says what to do when the port is taken', async () => {
  const port = Number(new URL(address).port);
  await expect(listen(createAppServer(app), port, '127.0.0.1')).rejects.toThrow(/already in use.*--port N/);
});
