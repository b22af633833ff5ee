import { parseArgs } from 'node:util';
import { quoted, suggesting } from '../text/wording.ts';
import { Refusal, type ExitStatus, type Terminal } from './terminal.ts';

export interface Arguments {
  readonly files: readonly string[];
  /** A switch that was given has the value ''. */
  readonly options: ReadonlyMap<string, string>;
}

export interface Subcommand {
  readonly usage: string;
  readonly summary: string;
  /** `value` names what an option takes; a switch has none. */
  readonly options: Readonly<Record<string, { readonly value?: string; readonly help: string }>>;
  run(args: Arguments, terminal: Terminal): Promise<ExitStatus>;
}

export function readArguments(args: readonly string[], known: Subcommand['options']): Arguments {
  const types = Object.entries(known).map(
    ([name, { value }]) => [name, { type: value ? 'string' : 'boolean' }] as const,
  );
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const options = new Map<string, string>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(known, name)) {
      const names = [...Object.keys(known), 'help', 'version'].map((option) => `--${option}`);
      throw new Refusal(
        suggesting(`Unknown option ${quoted(rawName)}`, rawName, names, 'See glassbook --help.'),
      );
    }
    const takes = known[name]?.value;
    if (takes && (!value || value.startsWith('--')))
      throw new Refusal(`${rawName} needs a value: ${rawName} ${takes}`);
    if (!takes && value !== undefined) throw new Refusal(`${rawName} takes no value.`);
    options.set(name, value ?? '');
  }
  return { files: positionals, options };
}
