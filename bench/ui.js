// Measures the screen in a real browser. GLASSBOOK_URL names a server that is already running.
import { withApp } from '../scripts/app.js';
import { findBrowser } from '../scripts/browser.js';
import { measureScreen } from './ui/rows.js';

const OPTIONS = { viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' };
const url = process.env.GLASSBOOK_URL;

if (url) {
  const { chromium } = await import('@playwright/test');
  const browser = await chromium.launch(findBrowser());
  try {
    await measureScreen(browser, { ...OPTIONS, baseURL: url });
  } finally {
    await browser.close();
  }
} else {
  await withApp(OPTIONS, async (page, browser) => {
    const baseURL = new URL('.', page.url()).href;
    await page.close();
    await measureScreen(browser, { ...OPTIONS, baseURL });
  });
}
