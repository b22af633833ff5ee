import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { AS_PROGRESS, ROOT, runTool } from './tools.js';

const STAMP = join(ROOT, 'node_modules', '.cache', 'glassbook-build');
const OUTPUTS = ['dist', 'dist-cli', 'dist-lib'];

function inputs() {
  const settings = readdirSync(ROOT).filter((name) => /\.(?:html|json|ts)$/.test(name));
  return [...settings.sort(), 'LICENSE', 'NOTICE', 'public', 'scripts', 'src'];
}

function filesIn(path) {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

function digest(names) {
  const hash = createHash('sha256');
  for (const file of names.flatMap((name) => filesIn(join(ROOT, name))))
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

/**
 * Builds the app and its offline file into dist/, the command into dist-cli/ and the library into dist-lib/,
 * unless they are up to date: one install from git runs `prepare` twice.
 */
export function build({ quiet = false } = {}) {
  const source = digest(inputs());
  const stamp = () => `${source} ${digest(OUTPUTS)}`;
  if (existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp()) {
    if (!quiet) console.error('The build is up to date.');
    return;
  }

  console.error('Building Glassbook…');
  // Under any other NODE_ENV, Vite would bundle React's slow development build.
  const options = { ...AS_PROGRESS, env: { ...process.env, NODE_ENV: 'production' } };
  const vite = (...args) =>
    runTool('vite', 'vite', ['build', ...args, '--logLevel', quiet ? 'error' : 'info'], options);
  vite();
  vite('--mode', 'single-file');
  vite('--config', 'vite.cli.config.ts');
  vite('--config', 'vite.cli.config.ts', '--mode', 'library');
  const types = [
    'src/index.ts',
    '--out-file',
    'dist-lib/index.d.ts',
    '--project',
    'scripts/tsconfig.types.json',
  ];
  const flags = ['--export-referenced-types=false', '--no-banner', '--no-check', '--silent'];
  runTool('dts-bundle-generator', 'dts-bundle-generator', [...types, ...flags], options);

  mkdirSync(dirname(STAMP), { recursive: true });
  writeFileSync(STAMP, stamp());
}
