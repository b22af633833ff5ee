import { execFileSync } from 'node:child_process';

/** In MB. The page and its worker share a process, and all of it counts, the browser's own code too. */
export async function residentSize(browser) {
  const devtools = await browser.newBrowserCDPSession();
  const { processInfo } = await devtools.send('SystemInfo.getProcessInfo');
  const sizes = processInfo
    .filter((each) => each.type === 'renderer')
    .map(({ id }) => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(id)], { encoding: 'utf8' })));
  return Math.round((Math.max(...sizes) * 1024) / 1e6);
}

export async function collectGarbage(browser, page) {
  const devtools = await browser.newBrowserCDPSession();
  const { targetInfos } = await devtools.send('Target.getTargets');
  for (const { targetId } of targetInfos.filter(({ type }) => type === 'worker')) {
    const { sessionId } = await devtools.send('Target.attachToTarget', { targetId, flatten: false });
    const message = JSON.stringify({ id: 1, method: 'HeapProfiler.collectGarbage' });
    await devtools.send('Target.sendMessageToTarget', { sessionId, message });
  }
  await page.requestGC();
  // The memory goes back to the system a little later.
  await page.waitForTimeout(3000);
}
