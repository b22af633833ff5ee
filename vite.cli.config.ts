import { defineConfig } from 'vite';

// The `glassbook` command, as one file that needs nothing but Node.
export default defineConfig({
  publicDir: false,
  ssr: { noExternal: true },
  build: {
    ssr: 'src/cli/glassbook.ts',
    outDir: 'dist-cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'glassbook.js', codeSplitting: false } },
  },
});
