import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: { ssr: 'bench/engine/main.ts', outDir: 'dist-bench/engine', target: 'node20' },
});
