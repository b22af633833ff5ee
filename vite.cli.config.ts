import { defineConfig } from 'vite';
import { licences } from './scripts/vite/licences.js';

const COMMAND = { entry: 'src/cli/glassbook.ts', outDir: 'dist-cli' };
const LIBRARY = { entry: 'src/index.ts', outDir: 'dist-lib' };

// The `glassbook` command, or with `--mode library` what scripts import. Each is one file that needs nothing but Node.
export default defineConfig(({ mode }) => {
  const { entry, outDir } = mode === 'library' ? LIBRARY : COMMAND;
  return {
    publicDir: false,
    plugins: [licences('node')],
    ssr: { noExternal: true },
    build: {
      ssr: entry,
      emitAssets: true,
      outDir,
      target: 'node20',
      rolldownOptions: { output: { entryFileNames: '[name].js', codeSplitting: false } },
    },
  };
});
