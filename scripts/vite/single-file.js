import { readFileSync } from 'node:fs';
import { viteSingleFile } from 'vite-plugin-singlefile';

/** The whole product as one page, which runs from `file://` and so can load nothing. */
export function singleFile() {
  return [
    {
      name: 'glassbook:inline',
      enforce: 'pre',
      config: () => ({ publicDir: false, build: { emptyOutDir: false } }),
      resolveId(source, importer) {
        return source.endsWith('?worker') ? this.resolve(`${source}&inline`, importer) : null;
      },
      transformIndexHtml: {
        order: 'pre',
        handler: (html) =>
          html.replace(/"\/([\w-]+\.(svg|js))"/g, (_, name, type) => {
            const file = readFileSync(new URL(`../../public/${name}`, import.meta.url), 'base64');
            return `"data:${type === 'svg' ? 'image/svg+xml' : 'text/javascript'};base64,${file}"`;
          }),
      },
    },
    viteSingleFile({ outputFileName: 'glassbook-offline.html' }),
  ];
}
