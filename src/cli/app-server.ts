import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';

const TEXT = 'text/plain; charset=utf-8';

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ico': 'image/x-icon',
  '.woff2': 'font/woff2',
  '.book': TEXT,
  '.csv': TEXT,
  '.txt': TEXT,
};

interface AppFile {
  readonly type: string;
  readonly plain: Buffer;
  /** Null for images and fonts, which are compressed already. */
  readonly gzipped: Buffer | null;
}

/** Every file is read before the first request, so no request's path ever reaches the file system. */
function readApp(folder: string): Map<string, AppFile> {
  const files = new Map<string, AppFile>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(folder, name)).isFile()) continue;
    const type = CONTENT_TYPES[extname(name)] ?? 'application/octet-stream';
    const plain = readFileSync(join(folder, name));
    const gzipped = /text|json|xml/.test(type) ? gzipSync(plain) : null;
    files.set(`/${name.split(sep).join('/')}`, { type, plain, gzipped });
  }
  return files;
}

function pathOf({ url = '' }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.replace(/\?.*/, '')).replace(/\/$/, '/index.html');
  } catch {
    return '';
  }
}

function respond(files: Map<string, AppFile>, request: IncomingMessage, response: ServerResponse): void {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response
      .writeHead(405, { 'Content-Type': TEXT, Allow: 'GET, HEAD' })
      .end('Glassbook only serves files.\n');
    return;
  }
  const path = pathOf(request);
  const file = files.get(path);
  if (!file) {
    response.writeHead(404, { 'Content-Type': TEXT }).end('There is no such page. Glassbook is at /.\n');
    return;
  }
  const gzipped = /\bgzip\b/.test(request.headers['accept-encoding'] ?? '') ? file.gzipped : null;
  const body = gzipped ?? file.plain;
  response.writeHead(200, {
    'Content-Type': file.type,
    'Content-Length': body.length,
    // The build puts a hash of its content in the name of every asset.
    'Cache-Control': path.startsWith('/assets/') ? 'public, max-age=31536000, immutable' : 'no-cache',
    Vary: 'Accept-Encoding',
    ...(gzipped && { 'Content-Encoding': 'gzip' }),
  });
  response.end(body);
}

/** A server, not yet listening, for the files in `folder` and nothing else. */
export function createAppServer(folder: string): Server {
  const files = readApp(folder);
  return createServer((request, response) => respond(files, request, response));
}
