import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';
import { contentSecurity } from './scripts/vite/content-security.js';
import { firstScreen } from './scripts/vite/first-screen.js';
import { licences } from './scripts/vite/licences.js';
import { serviceWorker } from './scripts/vite/service-worker.js';
import { singleFile } from './scripts/vite/single-file.js';

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [
    react(),
    mode === 'single-file'
      ? [singleFile(), licences('single-file')]
      : [firstScreen(), licences('app'), serviceWorker()],
    contentSecurity({ singleFile: mode === 'single-file' }),
  ],
  // A module worker cannot start from `file://`.
  worker: { format: 'iife' },
  // The time-out only catches a hang; speed is for benchmarks.
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
}));
