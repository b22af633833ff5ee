import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT } from '../tools.js';

// What leaves no trace in a bundle: the service worker is made after it, and a font may be inlined in a style sheet.
const IN_SERVICE_WORKER = ['core', 'precaching', 'routing', 'strategies'].map((part) => `workbox-${part}`);
const IN_STYLES = ['@fontsource-variable/inter'];

const read = (...path) => readFileSync(join(...path), 'utf8').trim();

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
  if (files.length === 0 && !license) throw new Error(`${name} has no licence, so it cannot be bundled.`);
  const text = files.map((file) => read(folder, file)).join('\n\n') || `Licensed under ${license}.`;
  return { title: `${name} ${version}`, text };
}

/** Our own notice and licence, then each other text once, under the names of all that it covers. */
function licencesOf(folders) {
  const titles = new Map([[`${read(ROOT, 'NOTICE')}\n\n${read(ROOT, 'LICENSE')}`, ['Glassbook']]]);
  for (const { title, text } of [...folders].sort().map(licenceOf))
    titles.set(text, [...(titles.get(text) ?? []), title]);
  const rule = '='.repeat(79);
  return [...titles].map(([text, names]) => [rule, ...names, rule, '', text, ''].join('\n')).join('\n');
}

/**
 * Writes licences.txt for all that a build bundles. Vite's own `build.license` leaves out workers and fonts.
 * `build` is 'app', 'single-file' or 'node'. The single file must stand alone, so it ends with the text as a comment.
 */
export function licences(build) {
  const also = { app: [...IN_STYLES, ...IN_SERVICE_WORKER], 'single-file': IN_STYLES, node: [] }[build];
  const folders = new Set(also.map((name) => join(ROOT, 'node_modules', name)));
  const collector = () => ({
    name: 'glassbook:bundled-packages',
    generateBundle(_, bundle) {
      for (const file of Object.values(bundle).flatMap((it) => it.moduleIds ?? [])) {
        const [folder] = /^[^\0]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [];
        if (folder) folders.add(resolve(ROOT, folder));
      }
    },
  });
  const writer = {
    name: 'glassbook:licences',
    enforce: 'post',
    config: () => ({ worker: { plugins: () => [collector()] } }),
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        const source = licencesOf(folders);
        if (build !== 'single-file')
          return void this.emitFile({ type: 'asset', fileName: 'licences.txt', source });
        const page = Object.values(bundle).find(({ fileName }) => fileName.endsWith('.html'));
        page.source += `<!--\n${source.replace(/--!?>/g, '->')}-->\n`;
      },
    },
  };
  return [collector(), writer];
}
