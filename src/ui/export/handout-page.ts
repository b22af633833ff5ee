import { formatTime } from '../../engine/clock.ts';
import { STANDING_MEANINGS } from '../../explain/standings.ts';
import { count } from '../../explain/words.ts';
import type { Snapshot } from '../../timeline/snapshot.ts';
import { CREDIT, nbboOf, rulesOf, sourceOf } from './captions.ts';
import { escaped } from './markup.ts';
import style from './page.css?raw';
import { FONTS, LIGHT } from './palette.ts';

export interface Figure {
  readonly snapshot: Snapshot;
  readonly svg: string;
}

/** Up to this many beats between two pictures are told in words. */
const MAX_TOLD = 4;
const MAX_LINES = 40;
const MAX_WIDTH = 200;
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const clipped = (line: string): string => (line.length > MAX_WIDTH ? `${line.slice(0, MAX_WIDTH)}…` : line);

function earlier({ entries, position }: Snapshot, last: number): string {
  const told = entries.filter(({ beat }) => beat > last && beat < position).slice(-MAX_TOLD);
  const untold = position - last - 1 - told.length;
  return [
    ...(untold > 0 ? [`${count(untold)} ${untold === 1 ? 'beat is' : 'beats are'} left out.`] : []),
    ...told.map(({ beat, sentence }) => `${count(beat)}. ${sentence}`),
  ]
    .map((words) => `<p class="earlier">${escaped(words)}</p>`)
    .join('');
}

function section({ snapshot, svg }: Figure, last: number): string {
  if (!snapshot.beat) return '';
  const { narration, number } = snapshot.beat;
  const { bid, offer, alarm } = nbboOf(snapshot.book);
  return `<section>
<figure role="img" aria-label="The book after beat ${number}">${svg}</figure>
<div>${earlier(snapshot, last)}
<h2>${count(number)}. ${escaped(narration.headline)}</h2>
<p>${escaped(narration.sentence)}</p>
<p><small>${escaped(sourceOf(narration))}<br>NBBO ${bid} × ${offer} ${alarm} at ${formatTime(snapshot.book.time)}</small></p>
</div></section>`;
}

/** One HTML file, with no script and nothing to fetch. */
export function handoutPage(
  { title, settings, length }: Pick<Snapshot, 'title' | 'settings' | 'length'>,
  text: string,
  figures: readonly Figure[],
): string {
  const heading = escaped(clipped(title ?? 'An order book, beat by beat'));
  const lines = text.trim().split('\n');
  const shown = lines.slice(0, MAX_LINES).map((line) => escaped(clipped(line)));
  if (lines.length > MAX_LINES) shown.push(`# …and ${count(lines.length - MAX_LINES)} more`);
  const standings = Object.entries(STANDING_MEANINGS).map(
    ([standing, meaning]) => `<b>${standing}</b>: ${escaped(meaning)}`,
  );
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${escaped(POLICY)}">
<title>${heading}</title>
<style>:root {${LIGHT}; font-family: ${FONTS}}\n${style}</style>
</head><body><main>
<h1>${heading}</h1>
<p>${rulesOf(settings)}. Pictures of ${figures.length} of ${count(length)} beats, as the exchange sees them.</p>
${figures.map((figure, index) => section(figure, figures[index - 1]?.snapshot.position ?? 0)).join('\n')}
</main><footer><h2>To play it yourself, open these lines as a .book file</h2>
<pre>${shown.join('\n')}</pre>
<small>${standings.join('<br>')}<br>Made with ${CREDIT} with no tie to Nasdaq. The exchange’s rulebook is the authority.</small>
</footer></body></html>
`;
}
