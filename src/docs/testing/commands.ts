import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { main } from '../../cli/main.ts';
import { ROOT } from './pages.ts';

const { name, version, scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

const GLASSBOOK = /^(?:(?:npx )?glassbook|node dist-cli\/glassbook\.js|npm start --)(?: |$)/;
const NPM_SCRIPT = /^npm (?:(start|test)|run ([\w:-]+))(?: --(?: .*)?)?$/;
/** e2e/package.spec.ts packs and installs; the other forms are npm's own. */
const NPM_INSTALL = new RegExp(
  `^npm (?:ci|link|pack|install(?: -g)?(?: (?:\\S*/)?${name}-${version}\\.tgz| git\\+\\S+)?)$`,
);
const ONE_TEST = /^npx (?:vitest run|playwright test) (\S+)$/;
/** A synopsis, not a command to type: `glassbook run FILE [--json]`. */
const PLACEHOLDER = /[[…]|\b(?:FILE|COMMAND)\b/;

export function isCommand(text: string): boolean {
  return /^(?:npm|npx|node|glassbook) /.test(text);
}

/** Runs the command line in this process. `output` has both streams, as a terminal shows them. */
export async function glassbook(args: string[]): Promise<{ status: number; output: string }> {
  const lines: string[] = [];
  const write = (line: string) => void lines.push(line);
  const status = await main(args, { out: write, error: write }, join(ROOT, 'dist'));
  return { status, output: lines.join('\n') };
}

/** Null unless the command is `glassbook`, by any of its names. */
export function argumentsOf(command: string): string[] | null {
  if (!GLASSBOOK.test(command)) return null;
  const words = command.replace(GLASSBOOK, '').match(/"[^"]*"|\S+/g) ?? [];
  return words.map((word) => word.replaceAll('"', ''));
}

/** For a command that cannot be run as it stands: a synopsis, or one that would start a server. */
async function checkAgainstHelp(args: string[]): Promise<void> {
  const subcommand = /^[a-z]/.test(args[0] ?? '') ? [args[0]] : [];
  const { output } = await glassbook([...subcommand, '--help']);
  expect(output).toContain(['  glassbook', ...subcommand].join(' '));
  for (const option of args.join(' ').match(/--[a-z-]+/g) ?? [])
    expect(output.match(/--[a-z-]+/g)).toContain(option);
}

/** Runs a `glassbook` command. One of npm's would start the suite again, so it is only looked up. */
export async function checkCommand(command: string): Promise<void> {
  const args = argumentsOf(command);
  if (args) {
    const serves = /^(?:$|--port|--host)/.test(args[0] ?? '');
    const onlyNamed = args.length === 1 && !args[0].startsWith('-');
    if (serves || onlyNamed || PLACEHOLDER.test(command)) return checkAgainstHelp(args);
    const { status, output } = await glassbook(args);
    return expect(status, `${command}\n${output}`).toBe(0);
  }
  const [, builtIn, script = builtIn] = NPM_SCRIPT.exec(command) ?? [];
  if (script) return expect(Object.keys(scripts), command).toContain(script);
  const [, file] = ONE_TEST.exec(command) ?? [];
  if (file) return expect(existsSync(join(ROOT, file)), `${command}: no such file`).toBe(true);
  if (!NPM_INSTALL.test(command)) throw new Error(`The docs test does not know how to run: ${command}`);
}
