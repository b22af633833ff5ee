// Takes the README's picture from the built app, while a Discretionary IOC is on its way.
import { join } from 'node:path';
import { withApp } from './app.js';
import { ROOT } from './tools.js';

await withApp({ viewport: { width: 1440, height: 810 } }, async (page) => {
  // With the clock in our hands, the picture is of the same instant on any machine.
  await page.clock.install();
  await page.reload();
  await page.locator('[data-order="A"]').waitFor();
  await page.clock.pauseAt(Date.now() + 10_000);
  await page
    .getByRole('button', { name: /sell 200/i })
    .first()
    .click();
  // The pointer would rest on the next button, and bring up its hint.
  await page.mouse.move(0, 0);
  const ioc = page.locator('[data-ioc="A"]');
  for (let step = 0; (await ioc.count()) === 0; step++) {
    if (step > 500) throw new Error('No Discretionary IOC appeared.');
    await page.clock.runFor(20);
  }
  await page.clock.runFor(480);
  await page.screenshot({ path: join(ROOT, 'docs', 'screenshot.png') });
});
