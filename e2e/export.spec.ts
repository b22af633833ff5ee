import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { expect, type Page } from '@playwright/test';
import Papa from 'papaparse';
import { test, type Sandbox } from './support/sandbox.ts';

const LINES = [
  'A: buy 500 @ 11.00 discretion 11.03',
  'Secret: sell 700 @ 11.05 hidden',
  'S: sell 200 @ 11.03',
];
const MARKUP = '=1+1 </title></text><img src=x> &amp; ]]>';

async function openExports(sandbox: Sandbox): Promise<void> {
  await sandbox.button('More').click();
  await sandbox.button(/^Export/).click();
  await expect(sandbox.dialog.getByRole('img')).toBeVisible();
}

/** Gives the saved file's path. */
async function save(sandbox: Sandbox, format: string): Promise<string> {
  const saving = sandbox.page.waitForEvent('download');
  await sandbox.button(`Save ${format}`).click();
  const download = await saving;
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function opened(sandbox: Sandbox, format: string): Promise<Page> {
  const path = await save(sandbox, format);
  const page = await sandbox.page.context().newPage();
  await page.goto(pathToFileURL(path).href);
  return page;
}

test.beforeEach(async ({ page, sandbox }) => {
  await sandbox.openFile([`scenario ${MARKUP}`, ...LINES].join('\n'));
  await expect(page.getByRole('banner')).toContainText(MARKUP);
  await sandbox.timeline.fill('4');
  await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', 'Beat 4 of 5');
});

test('the SVG stands alone, with the beat’s book and sentence', async ({ sandbox }) => {
  await openExports(sandbox);
  const file = await opened(sandbox, 'SVG');
  await expect(file.locator('parsererror, img, script, style, foreignObject')).toHaveCount(0);
  for (const words of [MARKUP, 'Beat 4 of 5', 'Secret', "inside A's range", '3301B(g)'])
    await expect(file.locator('text', { hasText: words }).first()).toBeVisible();
  expect(await file.content()).not.toMatch(/var\(|class=|url\((?!#)/);
});

test('the picture is the same in the dark theme', async ({ page, sandbox }) => {
  const picture = async (): Promise<string> => {
    await openExports(sandbox);
    const svg = await readFile(await save(sandbox, 'SVG'), 'utf8');
    await sandbox.button('Close').click();
    return svg.replace(/id="[^"]*"|url\(#[^)]*\)/g, '');
  };
  const light = await picture();
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  expect(await picture()).toBe(light);
});

test('a picture of the public view gives nothing hidden away', async ({ sandbox }) => {
  await sandbox.timeline.fill('2');
  await sandbox.button('Public view').click();
  await openExports(sandbox);
  const svg = await readFile(await save(sandbox, 'SVG'), 'utf8');
  expect(svg).toContain('public view');
  expect(svg).not.toMatch(/Secret|>[^<]*\b700\b|range up to/);
});

test('the PNG is large enough for a slide, and shows both sides and the IOC', async ({ sandbox }) => {
  await openExports(sandbox);
  const png = await readFile(await save(sandbox, 'PNG'));
  const { width, areas } = await sandbox.page.evaluate(async (bytes) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context?.drawImage(image, 0, 0);
    const pixels = new Uint32Array(context?.getImageData(0, 0, image.width, image.height).data.buffer ?? []);
    const areaOf = (name: string): number => {
      const hex = getComputedStyle(document.body).getPropertyValue(name).match(/\w\w/g) ?? [];
      const colour = parseInt(`ff${hex.toReversed().join('')}`, 16);
      return pixels.filter((pixel) => pixel === colour).length;
    };
    return { width: image.width, areas: ['--buy', '--sell', '--ioc'].map(areaOf) };
  }, png.toString('base64'));
  expect(width).toBe(2000);
  expect(Math.min(...areas)).toBeGreaterThan(5000);
});

test('the handout has a picture and a sentence for each key beat', async ({ sandbox }) => {
  await openExports(sandbox);
  const file = await opened(sandbox, 'HTML');
  await expect(file.getByRole('heading', { level: 1 })).toHaveText(MARKUP);
  await expect(file.locator('section')).toContainText([
    'S posts an offer for 200',
    "inside A's range",
    'buys 200 from S at 11.03',
  ]);
  await expect(file.locator('figure > svg')).toHaveCount(3);
  await expect(file.locator('img, script')).toHaveCount(0);
  await expect(sandbox.timeline).toHaveAttribute('aria-valuetext', 'Beat 4 of 5');
});

test('Print prints the handout, and not the app', async ({ page, sandbox }) => {
  await openExports(sandbox);
  await page.evaluate(() =>
    document.addEventListener(
      'load',
      ({ target }) => {
        if (target instanceof HTMLIFrameElement && target.contentWindow)
          target.contentWindow.print = () =>
            void (target.dataset.printed = String(target.contentDocument?.querySelectorAll('figure').length));
      },
      { capture: true },
    ),
  );
  await sandbox.button('Print').click();
  await expect(page.locator('iframe')).toHaveAttribute('data-printed', '3');
});

test('the CSV has the events of the whole run', async ({ sandbox }) => {
  await openExports(sandbox);
  const { data, errors } = Papa.parse<Record<string, string>>(
    await readFile(await save(sandbox, 'CSV'), 'utf8'),
    {
      header: true,
      skipEmptyLines: true,
    },
  );
  expect(errors).toEqual([]);
  expect(data.filter(({ kind }) => kind === 'trade')).toMatchObject([
    { beat: '5', order: 'A', side: 'buy', size: '200', price: '11.03', contra: 'S', standing: 'filed' },
  ]);
});
