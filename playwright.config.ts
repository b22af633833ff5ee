import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.js';

// GLASSBOOK_URL names a server that is already running. Without it, the built app is served on a free port, and
// Playwright sets the variable for its workers from the address that the server prints.
const url = process.env.GLASSBOOK_URL;

export default defineConfig({
  testDir: 'e2e',
  forbidOnly: Boolean(process.env.CI),
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1280, height: 720 },
    // Each fresh context would fetch the whole app again. The offline tests allow it.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: findBrowser(),
  },
  webServer: url
    ? undefined
    : { command: 'node dist-cli/glassbook.js --port 0', wait: { stdout: /(?<glassbook_url>http:\/\/\S+)/ } },
});
