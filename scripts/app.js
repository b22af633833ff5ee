import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { findBrowser } from './browser.js';
import { build } from './builder.js';
import { install, ROOT } from './tools.js';

/** Builds and serves the app, and hands `use` a real browser with the sandbox open. */
export async function withApp(contextOptions, use) {
  install();
  build({ quiet: true });
  const { chromium } = await import('@playwright/test');
  const server = spawn(process.execPath, [join(ROOT, 'dist-cli', 'glassbook.js'), '--port', '0']);
  const browser = await chromium.launch(findBrowser());
  try {
    const [address] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
    const page = await browser.newPage({ ...contextOptions, baseURL: address });
    await page.goto('./#/sandbox');
    return await use(page, browser);
  } finally {
    await browser.close();
    server.kill();
  }
}
