import { version } from '../../package.json';
import { quoted, suggesting } from '../text/wording.ts';
import { readArguments, type Subcommand } from './arguments.ts';
import { check } from './check.ts';
import { replay } from './replay.ts';
import { run } from './run.ts';
import { serve } from './serve.ts';
import { EXIT, Refusal, type ExitStatus, type Terminal } from './terminal.ts';

const SUBCOMMANDS = new Map(Object.entries({ run, check, replay }));

const EXIT_HELP =
  'Exit status: 0 all is well, 1 an expectation failed, 2 the input or the arguments could not be read.';

function helpFor({ usage, summary, options }: Subcommand): string {
  const lines = Object.entries(options).map(
    ([name, { value = '', help }]) => `    ${`--${name} ${value}`.padEnd(17)}${help}`,
  );
  return [`  ${usage}`, `    ${summary}`, ...lines].join('\n');
}

function fullHelp(commands: readonly Subcommand[]): string {
  return [
    'Glassbook: an order book that you can see through.\nIt is a teaching model, with no tie to Nasdaq.',
    `Usage:\n${commands.map(helpFor).join('\n\n')}`,
    '  glassbook --help, glassbook COMMAND --help, glassbook --version',
    EXIT_HELP,
  ].join('\n\n');
}

async function dispatch(args: readonly string[], terminal: Terminal, appFolder: string): Promise<ExitStatus> {
  const [first = '', ...rest] = args;
  const subcommand = SUBCOMMANDS.get(first);
  const server = serve(appFolder);
  if (first === 'help' || args.includes('--help') || args.includes('-h')) {
    terminal.out(
      subcommand
        ? `Usage:\n${helpFor(subcommand)}\n\n${EXIT_HELP}`
        : fullHelp([server, ...SUBCOMMANDS.values()]),
    );
    return EXIT.ok;
  }
  if (args.includes('--version') || first === '-v') {
    terminal.out(`glassbook ${version}`);
    return EXIT.ok;
  }
  if (subcommand) return subcommand.run(readArguments(rest, subcommand.options), terminal);

  const given = /^[^-]/.test(first)
    ? { files: [first], options: new Map() }
    : readArguments(args, server.options);
  const [word] = given.files;
  if (word === undefined) return server.run(given, terminal);
  const advice = 'The commands are run FILE, check FILE and replay FILE; see glassbook --help.';
  throw new Refusal(suggesting(`Unknown command ${quoted(word)}`, word, SUBCOMMANDS.keys(), advice));
}

/** All of `glassbook` but the process that it runs in. A server goes on running after this returns. */
export async function main(
  args: readonly string[],
  terminal: Terminal,
  appFolder: string,
): Promise<ExitStatus> {
  try {
    return await dispatch(args, terminal, appFolder);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    terminal.error(`glassbook: ${error.message}`);
    return EXIT.unreadable;
  }
}
