// npm runs this before it packs the project, after `npm install` or `npm ci` in it, and twice in an install from git.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from './builder.js';
import { install, ROOT } from './tools.js';

/**
 * `npm install --global git+…` prepares its temporary clone with a second npm, which inherits `--global` and so links
 * the clone where the package belongs. The package is then unpacked into the clone, and deleted with it. Once that
 * second npm has ended, this puts an empty folder back in place of its link.
 */
function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_ } = process.env;
  if (!prefix || _PACOTE_NO_PREPARE_ || !basename(ROOT).startsWith('git-clone')) return;
  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink()) return;
  if (realpathSync(place) !== realpathSync(ROOT)) return;
  unlinkSync(place);
  mkdirSync(place);
}

install();
build({ quiet: true });
unlinkTemporaryClone();
