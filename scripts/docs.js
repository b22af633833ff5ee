import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, ROOT } from './tools.js';

install();
// Through Vite, because the source imports its `.book` files as text.
const { runnerImport } = await import('vite');
const { module } = await runnerImport(join(ROOT, 'src/ui/rules/markdown.ts'), { root: ROOT });
writeFileSync(join(ROOT, 'docs/rules.md'), module.rulesMarkdown());
console.log('Wrote docs/rules.md');
