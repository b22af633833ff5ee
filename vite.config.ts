import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  worker: { format: 'iife' },
  // The time-out only catches a hang; speed is for benchmarks.
  test: { include: ['src/**/*.test.{ts,tsx}'], testTimeout: 120_000 },
});
