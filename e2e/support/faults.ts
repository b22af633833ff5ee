import type { Page, Worker } from '@playwright/test';

// Faults are caused from outside, since the product has no way to ask for one.

export type WorkerName = 'timeline' | 'comparison' | 'practice' | 'reader';

/** What a worker does when it fails, as its own code. */
export const FAULTS = {
  throws: 'throw new TypeError("a bug")',
  dies: 'close(); for (;;);',
  hangs: 'for (;;);',
};

export const scriptOf = (name: WorkerName): RegExp => new RegExp(`${name}\\.worker`);

/** Runs code in each new worker of a kind, before its own. `prelude` is told how many have started. */
export async function tamper(
  page: Page,
  name: WorkerName,
  prelude: (count: number) => string,
): Promise<void> {
  let count = 0;
  await page.context().route(scriptOf(name), async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `${prelude(++count)};\n${await response.text()}` });
  });
}

/** Code that has `fault` happen deep in the engine, as it accepts an order whose name starts with BOOM. */
export function onBoom(fault: string): string {
  return `{
    const { push } = Array.prototype;
    Array.prototype.push = function (...items) {
      if (items[0]?.kind === 'accepted' && items[0].spec?.name?.startsWith('BOOM')) { ${fault} }
      return push.apply(this, items);
    };
  }`;
}

/** Code that ends a worker with an uncaught error when it is first asked anything. */
export const FAILS_WHEN_ASKED = `addEventListener('message', (event) => {
  event.stopImmediatePropagation();
  throw new RangeError('a bug');
})`;

export function workerOf(page: Page, name: WorkerName): Worker {
  const worker = page.workers().findLast((each) => scriptOf(name).test(each.url()));
  if (!worker) throw new Error(`No ${name} worker is running.`);
  return worker;
}

/** Ends a worker with no word to the page, as a browser that is short of memory does. */
export async function kill(page: Page, name: WorkerName): Promise<void> {
  const worker = workerOf(page, name);
  const closed = new Promise((resolve) => worker.once('close', resolve));
  await worker.evaluate(() => void setTimeout(close)).catch(() => undefined);
  await closed;
}

/** Has the page's seconds of patience pass so many times as fast. */
export async function hurryWatchdog(page: Page, times: number): Promise<void> {
  await page.addInitScript((times) => {
    const repeat = setInterval;
    Reflect.set(window, 'setInterval', (job: () => void, ms: number) => repeat(job, ms / times));
  }, times);
}
