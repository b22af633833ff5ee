import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { install, ROOT, runTool } from '../scripts/tools.js';

install();
// Bundled as the app is, so that no loader stands between the modules.
runTool('vite', 'vite', ['build', '--config', 'bench/engine/vite.config.ts', '--logLevel', 'error']);
const program = join(ROOT, 'dist-bench/engine/main.js');
const { status } = spawnSync(process.execPath, [program], { stdio: 'inherit' });
process.exit(status ?? 1);
