// Uses only what Node has built in, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

function readJson(...path) {
  const file = join(ROOT, ...path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : null;
}

/** Runs a program in the project's folder, and exits with its status if it fails. */
function run(program, args, options = {}) {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) console.error(`Could not run ${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Runs an installed package's command with this Node, so that no shell is needed. */
export function runTool(packageName, command, args) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  const script = join(ROOT, 'node_modules', packageName, typeof bin === 'string' ? bin : bin[command]);
  run(process.execPath, [script, ...args]);
}

function requireNode() {
  const needed = readJson('package.json').engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) >= 0) return;
  console.error(`Glassbook needs Node ${needed} or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

/** Installs the locked packages, unless they are there already. */
export function install() {
  requireNode();
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = readJson('package-lock.json').packages;
  const isCurrent = (name) =>
    readJson('node_modules', name, 'package.json')?.version ===
    (locked[`node_modules/${name}`]?.version ?? null);
  if (Object.keys({ ...dependencies, ...devDependencies }).every(isCurrent)) return;

  console.log('Installing the packages that Glassbook needs…');
  const verb = existsSync(join(ROOT, 'node_modules')) ? 'install' : 'ci';
  const args = [verb, '--include=dev', '--no-audit', '--no-fund'];
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args]);
  else run('npm', args, { shell: process.platform === 'win32' });
}

/** Builds the app and its offline file into dist/, and the command into dist-cli/. */
export function build({ quiet = false } = {}) {
  const logLevel = ['--logLevel', quiet ? 'error' : 'info'];
  if (quiet) console.log('Building Glassbook…');
  runTool('vite', 'vite', ['build', ...logLevel]);
  runTool('vite', 'vite', ['build', '--mode', 'single-file', ...logLevel]);
  runTool('vite', 'vite', ['build', '--config', 'vite.cli.config.ts', ...logLevel]);
}
