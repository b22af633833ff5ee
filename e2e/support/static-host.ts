import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const DIST = process.env.GLASSBOOK_DIST ?? fileURLToPath(new URL('../../dist/', import.meta.url));

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export interface StaticHost {
  readonly url: string;
  /** Rewrites each text file as it is served, to stand for another release. */
  release: (text: string) => string;
  close(): void;
}

/** A plain file host that has dist/ under a sub-path, and lets browsers cache pages for an hour. */
export async function staticHost(): Promise<StaticHost> {
  const base = '/courses/markets/';
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '', 'http://localhost');
    if (!pathname.startsWith(base)) return void response.writeHead(404).end();
    const name = pathname.slice(base.length) || 'index.html';
    const type = TYPES[extname(name)];
    readFile(join(DIST, name)).then(
      (file) =>
        response
          .writeHead(200, {
            'Content-Type': type ?? 'application/octet-stream',
            'Cache-Control': 'max-age=3600',
          })
          .end(type ? host.release(file.toString()) : file),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  const host: StaticHost = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`,
    release: (text) => text,
    close: () => void server.close().closeAllConnections(),
  };
  return host;
}
