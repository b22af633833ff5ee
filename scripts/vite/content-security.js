import { createHash } from 'node:crypto';

/** The one style element that React Aria adds. The browser tests fail if a new release of it words this otherwise. */
const PRESSABLE_STYLE =
  '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}';

/** A browser hashes the text as it has parsed it. */
const hashOf = (text) =>
  `'sha256-${createHash('sha256').update(text.replace(/\r\n?/g, '\n').replaceAll('\0', '\uFFFD')).digest('base64')}'`;

/** It has no `frame-ancestors`, since any site may embed a lesson. */
function policyFor(html, singleFile) {
  const inline = { script: [], style: [PRESSABLE_STYLE] };
  for (const [, tag, text] of html.matchAll(/<(script|style)\b[^>]*>(.*?)<\/\1>/gs))
    if (text) inline[tag].push(text);
  const own = singleFile ? [] : ["'self'"];
  const sources = {
    'default-src': [],
    'script-src': [...own, ...inline.script.map(hashOf)],
    'style-src': [...own, ...inline.style.map(hashOf)],
    'worker-src': singleFile ? ['blob:'] : own,
    'img-src': [...own, 'data:'],
    'font-src': [...own, 'data:'],
    'connect-src': own,
    'manifest-src': own,
    'object-src': [],
    'base-uri': [],
    'form-action': [],
  };
  return Object.entries(sources)
    .map(([directive, allowed]) => `${directive} ${allowed.join(' ') || "'none'"}`)
    .join('; ');
}

function replaceOnce(text, from, to) {
  if (!text.includes(from)) throw new Error(`The Content-Security-Policy needs to find ${from}`);
  return text.replace(from, to);
}

/** Writes the policy into the built page, so that it holds on any host and on a disk. It must be the last plugin. */
export function contentSecurity({ singleFile }) {
  return {
    name: 'glassbook:content-security',
    apply: 'build',
    enforce: 'post',
    transform: {
      // CodeMirror styles a shadow root with a constructed sheet, which the policy allows. This does so for the page too.
      filter: { id: /style-mod[\\/]src[\\/]style-mod\.js$/ },
      handler: (code) => replaceOnce(code, '!root.head && ', ''),
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        for (const page of Object.values(bundle).filter(({ fileName }) => fileName.endsWith('.html'))) {
          const html = String(page.source);
          const meta = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html, singleFile)}" />`;
          page.source = replaceOnce(html, '<meta charset="utf-8" />', `$&\n    ${meta}`);
        }
      },
    },
  };
}
