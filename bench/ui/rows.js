import { gzipSync } from 'node:zlib';
import { collectGarbage, residentSize } from './memory.js';
import { countFrames, timeSeek, watchEnter } from './probes.js';
import { button, choosePace, commandLine, openSandbox, sent, startMarket, type } from './sandbox.js';

const PRESET = process.argv[2] ?? 'calm';
const PACE = '5,000 commands a second';
const MILLION = 1_000_000;
const ENTERS = 40;
const SEEKS = 40;

function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

function report(row, met, figure, detail) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${row.padEnd(42)}${figure.padEnd(10)}${detail}`);
}

/** Every script that the page and its worker fetch before the first book is on screen. */
async function firstLoad(page) {
  const urls = new Set();
  const note = (request) => /\.js$/.test(request.url()) && urls.add(request.url());
  page.on('request', note);
  await openSandbox(page);
  page.off('request', note);
  for (const worker of page.workers()) urls.add(worker.url());
  let bytes = 0;
  for (const url of urls) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  report(
    'JavaScript at first, 250 kB',
    bytes <= 250_000,
    `${(bytes / 1000).toFixed(0)} kB`,
    `${urls.size} files, gzipped`,
  );
}

async function enters(page, where, orderOf) {
  const times = [];
  for (let index = 0; index < ENTERS; index++) {
    const name = `Q${index}`;
    await commandLine(page).fill(`${name}: ${orderOf(index)}`);
    await page.waitForTimeout(800);
    await page.evaluate(watchEnter, name);
    await page.keyboard.press('Enter');
    times.push(await page.evaluate('window.painted'));
    await type(page, `cancel ${name}`);
  }
  const p95 = percentile(times, 0.95);
  const detail = `95th percentile of ${ENTERS}; median ${percentile(times, 0.5).toFixed(0)} ms`;
  report(`Enter to paint, ${where}, 50 ms`, p95 < 50, `${p95.toFixed(0)} ms`, detail);
}

async function frames(page) {
  await page.waitForTimeout(3000);
  const [before, start] = [await sent(page), performance.now()];
  const { fps, redraws } = await page.evaluate(countFrames, 10_000);
  const pace = (1000 * ((await sent(page)) - before)) / (performance.now() - start);
  const detail = `${pace.toFixed(0)} commands and ${redraws.toFixed(1)} new books a second`;
  report('Frames at 5,000 commands a second, 55', fps >= 55 && pace >= 4_800, `${fps.toFixed(1)}`, detail);
}

async function memory(browser, page, detail) {
  const before = await residentSize(browser);
  await collectGarbage(browser, page);
  const after = await residentSize(browser);
  report(
    'Memory after a million, 500 MB',
    after < 500,
    `${after} MB`,
    `${before} MB before garbage is collected; ${detail}`,
  );
}

async function runToAMillion(page) {
  await choosePace(page, 'Full speed');
  const [before, start] = [await sent(page), performance.now()];
  while ((await sent(page)) < MILLION) {
    await button(page, 'Pause').waitFor();
    await page.waitForTimeout(250);
  }
  await button(page, 'Pause').click();
  const after = await sent(page);
  return `${after} commands; full speed is ${((1000 * (after - before)) / (performance.now() - start)).toFixed(0)} a second`;
}

async function seeks(page) {
  const times = [];
  for (let index = 1; index <= SEEKS; index++) {
    await page.waitForTimeout(300);
    // Steps of the golden ratio go back and forth, and cover the run evenly.
    times.push(await page.evaluate(timeSeek, (index * 0.618034) % 1));
  }
  const slowest = Math.max(...times);
  const detail = `slowest of ${SEEKS}; median ${percentile(times, 0.5).toFixed(0)} ms`;
  report('A seek in a million, 200 ms', slowest < 200, `${slowest.toFixed(0)} ms`, detail);
}

export async function measureScreen(browser, options) {
  const page = await browser.newPage(options);
  await firstLoad(page);
  await enters(page, 'small book', (index) => (index % 2 ? 'buy 100 @ 10.99' : 'sell 100 @ 11.04'));
  await startMarket(page, PRESET);
  await choosePace(page, PACE);
  await button(page, 'Play').click();
  await frames(page);
  await enters(
    page,
    'running market',
    (index) => `${index % 2 ? 'buy' : 'sell'} 100 peg primary passive 0.02`,
  );
  await memory(browser, page, await runToAMillion(page));
  await seeks(page);
}
