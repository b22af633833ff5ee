import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { quoted } from '../text/wording.ts';
import { createAppServer } from './app-server.ts';
import type { Subcommand } from './arguments.ts';
import { errorCode, EXIT, Refusal } from './terminal.ts';

const DEFAULT_PORT = 4173;
const DEFAULT_HOST = '127.0.0.1';
const MAX_PORT = 65_535;

function readPortNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= MAX_PORT) return Number(text);
  throw new Refusal(`--port takes a number from 0 to ${MAX_PORT}, not ${quoted(text)}.`);
}

function whyNotListening(code: string, port: number, host: string): string {
  const advice = 'Choose another with --port N (npm start -- --port N), or let --port 0 find a free one.';
  if (code === 'EADDRINUSE') return `Port ${port} is already in use. ${advice}`;
  if (code === 'EACCES') return `You are not allowed to use port ${port}. ${advice}`;
  return `Cannot listen on ${quoted(host)} (${code}). --host takes an address of this computer.`;
}

/** Returns the address to open. */
export async function listen(server: Server, port: number, host: string): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Refusal(whyNotListening(errorCode(error), port, host));
  }
  return `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/`;
}

export function serve(appFolder: string): Subcommand {
  return {
    usage: 'glassbook [--port N] [--host H]',
    summary: 'Serve the app, and print its address.',
    options: {
      port: { value: 'N', help: `the port to serve on (default ${DEFAULT_PORT}; 0 finds a free one)` },
      host: { value: 'H', help: `the address to serve on (default ${DEFAULT_HOST}; 0.0.0.0 lets others in)` },
    },
    async run({ options }, terminal) {
      const port = readPortNumber(options.get('port') ?? String(DEFAULT_PORT));
      if (!existsSync(join(appFolder, 'index.html')))
        throw new Refusal('The app is not built. Run npm run build.');
      const address = await listen(createAppServer(appFolder), port, options.get('host') ?? DEFAULT_HOST);
      terminal.out(`Glassbook is running at ${address}\nPress Ctrl+C to stop it.`);
      return EXIT.ok;
    },
  };
}
