import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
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
  readonly policy: string;
  readonly plain: Buffer;
  /** Null for images and fonts, which are compressed already. */
  readonly gzipped: Buffer | null;
}

/** For a page that has no policy of its own, and for the server's own few words. */
const NOTHING_ALLOWED = "default-src 'none'";

/** The paths under a folder, but for hidden files, and links, which may lead anywhere. */
function pathsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name.startsWith('.')) return [];
    if (entry.isDirectory()) return pathsIn(join(folder, entry.name)).map((path) => `/${entry.name}${path}`);
    return entry.isFile() ? [`/${entry.name}`] : [];
  });
}

/** The build writes each page's policy into it. */
function policyOf(page: Buffer): string {
  return (
    /<meta http-equiv="Content-Security-Policy" content="([^"]+)"/.exec(String(page))?.[1] ?? NOTHING_ALLOWED
  );
}

/** Every file is read before the first request, so no request's path ever reaches the file system. */
function readApp(folder: string): Map<string, AppFile> {
  // A worker takes its policy from its own script's header, and not from the page.
  const appPolicy = policyOf(readFileSync(join(folder, 'index.html')));
  const files = new Map<string, AppFile>();
  for (const path of pathsIn(folder)) {
    const type = CONTENT_TYPES[extname(path)] ?? 'application/octet-stream';
    const plain = readFileSync(join(folder, path));
    const gzipped = /text|json|xml/.test(type) ? gzipSync(plain) : null;
    files.set(path, { type, plain, gzipped, policy: path.endsWith('.html') ? policyOf(plain) : appPolicy });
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
  response.setHeader('Content-Security-Policy', NOTHING_ALLOWED);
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
    'Content-Security-Policy': file.policy,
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
