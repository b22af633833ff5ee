// The sandbox, driven through its own controls.

export async function openSandbox(page) {
  await page.goto('./#/sandbox');
  await page.locator('[data-order="A"]').waitFor();
}

export function commandLine(page) {
  return page.getByRole('combobox', { name: 'Command' });
}

export async function type(page, lines) {
  await commandLine(page).fill(lines);
  await commandLine(page).press('Enter');
}

/** A market busy enough for a million commands in a day. It has no stops, and two large orders of the user's. */
export async function startMarket(page, preset) {
  await type(page, `market ${preset} seed 7 rate 200\nadvance 500`);
  await page.getByRole('group', { name: 'Pause or slow down at' }).waitFor();
  for (const stop of await page.locator('[data-stop] input').all()) await stop.uncheck();
  await type(
    page,
    'Peg: buy 900000 peg primary passive 0.03\nDisc: sell 900000 peg primary passive 0.05 discretion peg primary passive 0.03',
  );
  await page.locator('[data-order="Disc"]').first().waitFor();
  await button(page, 'Play').waitFor();
}

export function button(page, name) {
  return page.getByRole('group', { name: 'Playback' }).getByRole('button', { name, exact: true });
}

export async function choosePace(page, words) {
  const slider = page.getByRole('slider', { name: 'Speed' });
  await slider.press('End');
  for (let notch = 0; (await slider.getAttribute('aria-valuetext')) !== words; notch++) {
    if (notch > 20) throw new Error(`There is no pace called ${words}.`);
    await slider.press('ArrowLeft');
  }
}

/** How many commands the market has sent, as the screen says. */
export async function sent(page) {
  const text = await page.getByTitle('Commands that the market has sent').textContent();
  return Number.parseInt(text.replaceAll(',', ''), 10);
}
