// Uses only what Node has built in, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

function readJson(...path) {
  const file = join(ROOT, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null;
}

/** Progress goes to standard error, since people's scripts read the output of `npm pack`. */
export const AS_PROGRESS = { stdio: ['inherit', 2, 2] };

/** Runs a program in the project's folder, and exits with its status if it fails. */
function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs an installed package's command with this Node, so that no shell is needed. */
export function runTool(packageName, command, args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = join(ROOT, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
  run(process.execPath, [script, ...args], options);
}

/** How to spawn npm. On Windows `npm` is a batch file, which needs a shell, so its script is preferred. */
export function npmCommand(args) {
  const script = [
    process.env.npm_execpath,
    join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'),
  ]
    // Under another package manager, the first names that one.
    .find((path) => path?.endsWith('npm-cli.js') && existsSync(path));
  if (script) return [process.execPath, [script, ...args]];
  return process.platform === 'win32' ? ['cmd.exe', ['/d', '/c', 'npm', ...args]] : ['npm', args];
}

function requireNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  console.error(`Glassbook needs Node ${needed} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** An npm that runs our scripts hands its settings down, as in `npm install --global --omit=dev`. */
const INTO_THIS_FOLDER = [
  '--no-global',
  '--location=project',
  '--no-dry-run',
  '--include=dev',
  '--include=optional',
];

/** Installs the locked packages, unless they are there already. */
export function install() {
  requireNode();
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isCurrent = (name) =>
    readJson('node_modules', name, 'package.json')?.version ===
    (locked[`node_modules/${name}`]?.version ?? null);
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) return;

  console.error('Installing the packages that Glassbook needs…');
  const verb = existsSync(join(ROOT, 'node_modules')) ? 'install' : 'ci';
  // No package needs its install script, and our own `prepare` would come back here.
  const args = [verb, '--ignore-scripts', '--no-audit', '--no-fund', ...INTO_THIS_FOLDER];
  run(...npmCommand(args), AS_PROGRESS);
}
